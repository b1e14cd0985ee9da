import { isElement } from '../../dom/tree/ancestors.js';
import {
  either,
  isObject,
  isSelector,
  numberIn,
  ofType,
  oneOf,
  recordOf,
  type Rule,
} from '../../dom/validate.js';
import { LABELS } from '../default-labels.js';
import type { FullpageOptions } from '../types.js';
import { boolean, callback, COMMON_RULES } from './common-options.js';

const isPlace = (value: unknown): boolean => value == null || isElement(value) || isSelector(value);

const source = either(['an element, a selector', isPlace], callback);
const [docks, isDock] = oneOf('top', 'bottom', 'left', 'right', 'start', 'end', 'float');

/** Their defaults load with the group's controls. */
const GROUP_LABELS = ['previous', 'next', 'counter', 'play', 'pause'];

const isCompanion = (item: unknown): unknown =>
  isObject(item) ? isPlace(item.element) && isDock((item.dock ?? 'float') as never) : isPlace(item);

/** The options that turn on a feature. `FEATURES` in `loading.ts` has the code of each. */
const FEATURE_RULES = {
  inset: [
    'a number or CSS lengths',
    // As for `padding`: no `auto`, and nothing negative.
    (value: string) => +`${value}` >= 0 || (globalThis.CSS?.supports?.('padding', value) ?? true),
  ],
  history: COMMON_RULES.history,
  group: ofType('string'),
  companions: [
    `elements, selectors or { element, dock: ${docks} }`,
    (value: unknown): boolean => [value].flat().every(isCompanion),
  ],
  keepAwake: boolean,
} satisfies Record<string, Rule>;

export type FeatureName = keyof typeof FEATURE_RULES;

/** These have to be ready by the first click, or open the element by themselves, as a deep link does. */
export const wantsCodeAtOnce = (options: FullpageOptions): boolean =>
  [...Object.keys(FEATURE_RULES), 'native'].some((name) => options[name as FeatureName]);

export const OPTION_RULES: Record<keyof FullpageOptions, Rule> = {
  ...COMMON_RULES,
  ...FEATURE_RULES,
  origin: source,
  trigger: oneOf('none', 'click', 'dblclick'),
  trapFocus: boolean,
  lockScroll: boolean,
  exitButton: boolean,
  expandButton: either(boolean, oneOf('overflow')),
  closeOnBackdrop: boolean,
  labels: recordOf([...Object.keys(LABELS), ...GROUP_LABELS], ofType('string')),
  container: source,
  fill: either(["'auto', 'zoom', false", (value) => value === false], source),
  slideshow: either(boolean, numberIn(1)),
};
