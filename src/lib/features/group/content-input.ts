// Which keys and touches a card's content has a use for, although it may not say so.
import { isRightToLeft } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isInTopLayer } from '../../core/layer/top-layer.js';

export type Axis = 'x' | 'y';

const roles = (names: string): string =>
  names
    .split(' ')
    .map((name) => `[role=${name}]`)
    .join();

const FIELD =
  'input:not([type=button],[type=submit],[type=reset],[type=checkbox],[type=radio]),textarea,' +
  `select,[contenteditable]:not([contenteditable=false]),${roles('textbox searchbox combobox')}`;
const SLIDER = `input[type=range],${roles('slider scrollbar')}`;
const TAKES_PAGE_KEYS = `${FIELD},${SLIDER},iframe,embed,object,${roles('application grid treegrid tree listbox menu spinbutton')}`;
const TAKES_ARROW_KEYS = `${TAKES_PAGE_KEYS},[controls],input[type=radio],${roles('radiogroup tablist toolbar menubar separator')}`;
const POPUP = `dialog,${roles('dialog alertdialog menu listbox')}`;

/** An overflow of fewer pixels is accidental, such as a grid's negative margin. */
const LEAST_OVERFLOW = 24;

export const isField = (element: Element): boolean => element.matches(FIELD);

export const takesPageKeys = (element: Element): boolean => element.matches(TAKES_PAGE_KEYS);

export const takesArrowKeys = (element: Element): boolean => element.matches(TAKES_ARROW_KEYS);

/** Maps and other things that are dragged tell the browser so, through `touch-action`. */
export const takesSwipes = (element: Element): boolean =>
  element.matches(`${FIELD},${SLIDER},[controls],[draggable=true]`) ||
  !/auto|manipulation|pan-x/.test(getComputedStyle(element).touchAction || 'auto');

/** The start of `path`, up to the layer's element or a companion or button of it; nothing if it misses them. */
export function pathInLayer(path: Element[], { element, parts }: Layer): Element[] | undefined {
  const end = path.findIndex((node) => node === element || parts.has(node as HTMLElement));
  return end < 0 ? undefined : path.slice(0, end + 1);
}

/** Whether `path` starts in a menu or a dialog that shows above the layer. */
export function isInPopup(path: Element[], layer: Layer): boolean {
  const inside = pathInLayer(path, layer)?.slice(0, -1) ?? [];
  return (
    path.some((node) => layer.popups.has(node as HTMLElement)) ||
    inside.some((node) => node.matches(POPUP) || isInTopLayer(node))
  );
}

/** How many pixels a user can scroll an element, towards the right or the bottom if `sign` is 1. */
export function roomToScroll(element: Element, axis: Axis, sign: number): number | undefined {
  const isAcross = axis === 'x';
  const range = isAcross
    ? element.scrollWidth - element.clientWidth
    : element.scrollHeight - element.clientHeight;
  const overflow = getComputedStyle(element)[isAcross ? 'overflowX' : 'overflowY'];
  if (range < LEAST_OVERFLOW || !/auto|scroll/.test(overflow)) return;
  const offset = isAcross ? element.scrollLeft : element.scrollTop;
  // A scroller that starts at its far end counts down from zero.
  const isReversed = offset < 0 || (isAcross && isRightToLeft(element));
  const passed = isReversed ? range + offset : offset;
  return sign > 0 ? range - passed : passed;
}

export const canScroll = (element: Element, axis: Axis, sign: number): boolean =>
  (roomToScroll(element, axis, sign) ?? 0) > 1;
