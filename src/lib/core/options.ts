import { BASIC_RULES } from './basic-rules.js';
import { LABELS } from './labels.js';
import { isElement } from './tree.js';
import type { Directional, FullpageOptions } from './types.js';
import { either, isObject, isSelector, ofType, oneOf, recordOf, type Rule } from './validate.js';

export const forDirection = <T>(
  value: Directional<T> | undefined,
  opening: boolean,
): T | undefined => (isObject(value) ? value[opening ? 'open' : 'close'] : value) as T | undefined;

const isPlace = (value: unknown): boolean => value == null || isElement(value) || isSelector(value);

const boolean = ofType('boolean');
const source = either(['an element, a selector', isPlace], ofType('function'));
const [docks, isDock] = oneOf('top', 'bottom', 'left', 'right', 'start', 'end', 'float');

const isCompanion = (item: unknown): unknown =>
  isObject(item) ? isPlace(item.element) && isDock((item.dock ?? 'float') as never) : isPlace(item);

export const OPTION_RULES: Record<keyof FullpageOptions, Rule> = {
  ...BASIC_RULES,
  origin: source,
  trigger: oneOf('none', 'click', 'dblclick'),
  trapFocus: boolean,
  lockScroll: boolean,
  exitButton: boolean,
  labels: recordOf(Object.keys(LABELS), ofType('string')),
  companions: [
    `elements, selectors or { element, dock: ${docks} }`,
    (value: unknown): boolean => [value].flat().every(isCompanion),
  ],
  container: source,
};
