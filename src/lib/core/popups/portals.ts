// Where a popup may appear. A focus trap looks for tab stops in the task that shows its dialog, and
// finds none under `inert`. So these places are not made inert while they are empty.
import { CONTROL } from '../../dom/controls.js';
import { hasOwnText } from '../../dom/own-content.js';
import { isInside, selfAndAncestors } from '../../dom/tree.js';
import { contains } from './popup-rules.js';
import { isPerceivable } from './roles.js';

const isContent = (element: Element): boolean =>
  element.matches(`${CONTROL},img,svg,canvas,iframe,table`) || hasOwnText(element);

/** Whether there is nothing in it to read or to focus. */
export const isBlank = (element: Element): boolean =>
  !contains(element, (node) => isContent(node) && isPerceivable(node), true);

export const isEmptyPortal = (element: Element): boolean =>
  !(element as HTMLElement).offsetHeight && isBlank(element);

/** A dialog that is not inert has no inert ancestor, so none of those may be content or a tab stop. */
export const canBeSpared = (dialog: Element, target: Element): boolean =>
  selfAndAncestors(dialog)
    .slice(1)
    .every(
      (node) =>
        isInside(target, node) ||
        !(isContent(node) || /auto|scroll/.test(getComputedStyle(node).overflow)),
    );
