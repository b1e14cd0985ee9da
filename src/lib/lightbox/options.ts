import { BASIC_RULES } from '../core/basic-rules.js';
import { either, isObject, numberIn, ofType, type Rule } from '../core/validate.js';
import type { LightboxOptions } from './types.js';

const boolean = ofType('boolean');
const callback = ofType('function');

export const LIGHTBOX_RULES: Record<keyof LightboxOptions, Rule> = {
  ...BASIC_RULES,
  loop: boolean,
  thumbnails: boolean,
  slideshow: either(boolean, numberIn(1)),
  download: boolean,
  fullscreen: boolean,
  history: either(BASIC_RULES.history, callback),
  deepLink: ofType('string'),
  labels: [
    'an object of strings',
    (labels: unknown): boolean =>
      isObject(labels) && Object.values(labels).every((label) => typeof label === 'string'),
  ],
  onslide: callback,
};
