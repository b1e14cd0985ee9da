import { either, isObject, numberIn, ofType, oneOf, recordOf } from '../../dom/validate.js';
import type { Rule } from '../../dom/validate.js';

export const boolean = ofType('boolean');
export const callback = ofType('function');
const [modes, isMode] = oneOf('auto', 'hide', 'show');

const ORIENTATION = /^(any|natural|(landscape|portrait)(-primary|-secondary)?)$/;

const isNativeOptions = (value: unknown): unknown =>
  isObject(value) &&
  isMode((value.navigationUI ?? 'auto') as never) &&
  ORIENTATION.test((value.orientation ?? 'any') as string) &&
  typeof (value.keyboard ?? false) === 'boolean';

const directional = (rule: Rule): Rule => either(rule, recordOf(['open', 'close'], rule));

/** The rules for the options that the lightbox shares with the core. */
export const COMMON_RULES = {
  duration: directional(numberIn(0, 3_600_000)),
  easing: directional([
    'a CSS easing',
    (easing) =>
      typeof easing === 'string' &&
      (!globalThis.KeyframeEffect || new KeyframeEffect(null, null, { easing })),
  ]),
  effect: [
    'an effect, such as morph()',
    (value: object) => typeof value === 'function' && !('isFactory' in value),
  ],
  native: either(boolean, [
    `{ screen, navigationUI: ${modes}, orientation: such as 'landscape', keyboard: a boolean }`,
    isNativeOptions,
  ]),
  closeOnEscape: boolean,
  label: ofType('string'),
  history: either(boolean, [
    'an adapter',
    (value) =>
      ['has', 'push', 'pop', 'subscribe'].every((name) => typeof value[name] === 'function'),
  ]),
  onchange: callback,
  onerror: callback,
} satisfies Record<string, Rule>;
