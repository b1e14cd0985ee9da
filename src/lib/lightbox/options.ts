import { COMMON_RULES } from '../core/controller/common-options.js';
import { either, isObject, numberIn, ofType, type Rule } from '../dom/validate.js';
import type { LightboxOptions } from './gallery/types.js';

const boolean = ofType('boolean');
const callback = ofType('function');

export const LIGHTBOX_RULES: Record<keyof LightboxOptions, Rule> = {
  ...COMMON_RULES,
  loop: boolean,
  thumbnails: boolean,
  slideshow: either(boolean, numberIn(1)),
  download: boolean,
  rotate: boolean,
  literal: boolean,
  fullscreen: boolean,
  history: either(COMMON_RULES.history, callback),
  deepLink: ofType('string'),
  labels: [
    'an object of strings',
    (labels: unknown): boolean =>
      isObject(labels) && Object.values(labels).every((label) => typeof label === 'string'),
  ],
  onslide: callback,
};
