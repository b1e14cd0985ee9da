import { isElement } from '../../dom/tree.js';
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
import { LABELS } from '../labels.js';
import type { FullpageOptions } from '../types.js';
import { COMMON_RULES } from './common-options.js';

const isPlace = (value: unknown): boolean => value == null || isElement(value) || isSelector(value);

const boolean = ofType('boolean');
const source = either(['an element, a selector', isPlace], ofType('function'));
const [docks, isDock] = oneOf('top', 'bottom', 'left', 'right', 'start', 'end', 'float');

/** Their defaults load with the group's controls. */
const GROUP_LABELS = ['previous', 'next', 'counter', 'play', 'pause'];

const isCompanion = (item: unknown): unknown =>
  isObject(item) ? isPlace(item.element) && isDock((item.dock ?? 'float') as never) : isPlace(item);

export const OPTION_RULES: Record<keyof FullpageOptions, Rule> = {
  ...COMMON_RULES,
  origin: source,
  trigger: oneOf('none', 'click', 'dblclick'),
  trapFocus: boolean,
  lockScroll: boolean,
  exitButton: boolean,
  labels: recordOf([...Object.keys(LABELS), ...GROUP_LABELS], ofType('string')),
  companions: [
    `elements, selectors or { element, dock: ${docks} }`,
    (value: unknown): boolean => [value].flat().every(isCompanion),
  ],
  container: source,
  fill: either(["'auto', 'zoom', false", (value) => value === false], source),
  group: ofType('string'),
  slideshow: either(boolean, numberIn(1)),
  keepAwake: boolean,
};
