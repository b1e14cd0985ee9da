// Which keys and touches a card's content has a use for, although it may not say so.
import { isTopLayer } from '../../core/layer/stack.js';
import { isInTopLayer } from '../../core/layer/top-layer.js';
import { isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';

export type Axis = 'x' | 'y';

const roles = (names: string): string => names.replace(/\w+/g, '[role=$&]');

export const FIELD =
  'input:not([type=button],[type=submit],[type=reset],[type=checkbox],[type=radio]),textarea,' +
  `select,[contenteditable]:not([contenteditable=false]),${roles('textbox,searchbox,combobox')}`;
const EDITED = `${FIELD},${roles('slider,scrollbar')}`;
export const TAKES_SWIPES = `${EDITED},[controls],[draggable=true]`;
export const TAKES_PAGE_KEYS = `${EDITED},iframe,embed,object,${roles('application,grid,treegrid,tree,listbox,menu,spinbutton')}`;
export const TAKES_ARROW_KEYS = `${TAKES_PAGE_KEYS},[controls],input[type=radio],${roles('radiogroup,tablist,toolbar,menubar,separator')}`;
const POPUP = `dialog,${roles('dialog,alertdialog,menu,listbox')}`;

/** An overflow of fewer pixels is accidental, such as a grid's negative margin. */
const LEAST_OVERFLOW = 24;

/** The start of `path`, up to the layer's element or a companion or button of it; empty if it misses them. */
export function pathInLayer(path: Element[], { element, parts }: Layer): Element[] {
  const end = path.findIndex((node) => node === element || parts.has(node as HTMLElement));
  return path.slice(0, end + 1);
}

/** Whether another layer shows above this one, or `path` starts in a menu or a dialog that does. */
export function isAbove(path: Element[], layer: Layer): boolean {
  const inside = pathInLayer(path, layer).slice(0, -1);
  return (
    !isTopLayer(layer) ||
    path.some((node) => layer.popups.has(node as HTMLElement)) ||
    inside.some((node) => node.matches(POPUP) || isInTopLayer(node))
  );
}

/** Whether a user can scroll an element further, towards the right or the bottom if `sign` is 1. */
export function canScroll(element: Element, axis: Axis, sign: number): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  const [overflow, range, offset] =
    axis === 'x'
      ? [overflowX, element.scrollWidth - element.clientWidth, element.scrollLeft]
      : [overflowY, element.scrollHeight - element.clientHeight, element.scrollTop];
  if (range < LEAST_OVERFLOW || !/auto|scroll/.test(overflow)) return false;
  // A scroller that starts at its far end counts down from zero.
  const isReversed = offset < 0 || (axis === 'x' && isRightToLeft(element));
  const passed = isReversed ? range + offset : offset;
  return (sign > 0 ? range - passed : passed) > 1;
}
