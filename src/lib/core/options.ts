import { LABELS } from './labels.js';
import { isElement } from './tree.js';
import type { Directional, FullpageOptions } from './types.js';
import { isObject, isSelector, numberIn, ofType, oneOf, type Rule } from './validate.js';

export const forDirection = <T>(
  value: Directional<T> | undefined,
  opening: boolean,
): T | undefined => (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

/** An object that has only these keys, each of them undefined or as `rule` says. */
export const recordOf = (keys: string[], [accepts, test]: Rule): Rule => [
  `{ ${keys.join(', ')} }, each ${accepts}`,
  (value) =>
    isObject(value) &&
    Object.entries(value).every(
      ([key, entry]) => keys.includes(key) && (entry === undefined || test(entry as never)),
    ),
];

const either = (first: Rule, second: Rule): Rule => [
  `${first[0]} or ${second[0]}`,
  (value) => second[1](value) || first[1](value),
];

const directional = (rule: Rule): Rule => either(rule, recordOf(['open', 'close'], rule));

const isPlace = (value: unknown): boolean => value == null || isElement(value) || isSelector(value);

const boolean = ofType('boolean');
const string = ofType('string');
const callback = ofType('function');
const source = either(['an element, a selector', isPlace], callback);
const [docks, isDock] = oneOf('top', 'bottom', 'left', 'right', 'start', 'end', 'float');
const [modes, isMode] = oneOf('auto', 'hide', 'show');

export const OPTION_RULES: Record<keyof FullpageOptions, Rule> = {
  duration: directional(numberIn(0)),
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
  origin: source,
  trigger: oneOf('none', 'click', 'dblclick'),
  native: either(boolean, [
    `{ screen, navigationUI: ${modes} }`,
    (value: unknown) => isObject(value) && isMode((value.navigationUI ?? 'auto') as never),
  ]),
  closeOnEscape: boolean,
  trapFocus: boolean,
  lockScroll: boolean,
  exitButton: boolean,
  label: string,
  labels: recordOf(Object.keys(LABELS), string),
  companions: [
    `elements, selectors or { element, dock: ${docks} }`,
    (value: unknown) =>
      [value]
        .flat()
        .every((item) =>
          isObject(item)
            ? isPlace(item.element) && isDock((item.dock ?? 'float') as never)
            : isPlace(item),
        ),
  ],
  container: source,
  history: either(boolean, [
    'an adapter',
    (value) => ['has', 'push', 'pop', 'subscribe'].every((method) => callback[1](value[method])),
  ]),
  onchange: callback,
  onerror: callback,
};
