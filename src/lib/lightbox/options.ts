// From the start: a dialog around the gallery may capture keys before the viewer has loaded.
import '../core/keyboard/first-listener.js';
import { boolean, callback, COMMON_RULES } from '../core/controller/common-options.js';
import { either, expectOptions, isObject, numberIn, ofType, oneOf } from '../dom/validate.js';
import type { Rule } from '../dom/validate.js';
import type { LightboxOptions } from './gallery/types.js';

const time = either(boolean, numberIn(1));
const ZOOM_RULES: Record<string, Rule> = { max: numberIn(1), wheel: boolean, enlarge: boolean };

export const LIGHTBOX_RULES: Record<keyof LightboxOptions | 'caption' | 'toolbar', Rule> = {
  ...COMMON_RULES,
  loop: boolean,
  thumbnails: boolean,
  slideshow: time,
  idle: time,
  download: boolean,
  rotate: boolean,
  embeds: boolean,
  captions: oneOf('over', 'below', 'beside'),
  zoom: either(boolean, [
    '{ max: a number from 1 up, wheel, enlarge }',
    (zoom) => isObject(zoom) && (expectOptions(zoom, ZOOM_RULES), true),
  ]),
  closeOnBackdrop: boolean,
  closeOnDrag: boolean,
  fullscreen: boolean,
  deepLink: ofType('string'),
  history: either(COMMON_RULES.history, callback),
  labels: [
    'an object of strings',
    (labels: unknown): boolean =>
      isObject(labels) && Object.values(labels).every((label) => typeof label === 'string'),
  ],
  onslide: callback,
  caption: callback,
  toolbar: callback,
};
