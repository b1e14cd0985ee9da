// What a box is, judged by how it is laid out and painted.
import { CONTROL } from '../../dom/controls.js';
import { boxOf, isInSight, isOutOfFlow, isRendered, isVisible } from '../../dom/measure.js';
import { hasOwnText, isInside, renderedChildren, selfAndAncestors, walk } from '../../dom/tree.js';
import { isPerceivable, POPUP } from './roles.js';

/** A box's visibility, in rising order. */
export const NOTHING = 0;
const CATCHES_CLICKS = 1;
export const SHOWING = 2;

/** Whether a box, or something displayed in it, passes a test. `ifTooLarge` answers for the rest. */
function contains(box: Element, test: (element: Element) => boolean, ifTooLarge = false): boolean {
  /** How many of a box's elements are checked. */
  const MOST_ELEMENTS = 100;
  const isDisplayed = (element: Element): boolean => getComputedStyle(element).display !== 'none';
  let count = 0;
  for (const element of walk([box], Infinity, isDisplayed)) {
    if (test(element)) return true;
    if (++count === MOST_ELEMENTS) return ifTooLarge;
  }
  return false;
}

function hasArea(element: Element): boolean {
  const { width, height } = boxOf(element);
  return width * height > 1;
}

const canBeSeen = (element: Element): boolean =>
  isVisible(element) && hasArea(element) && isInSight(boxOf(element));

/** Whether it paints something itself, as a mere wrapper or positioner does not. */
function paints(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderTopWidth } = getComputedStyle(element);
  return (
    backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    backgroundImage !== 'none' ||
    borderTopWidth !== '0px' ||
    element.matches('img,video,canvas,svg,iframe,input,textarea,select,button') ||
    hasOwnText(element)
  );
}

/** A box that has just begun to appear is still at the invisible end of its transition. */
const isInTransition = (box: Element): boolean =>
  !!box
    .getAnimations?.({ subtree: true })
    .some(
      ({ playState, effect }) => playState === 'running' && effect!.getTiming().iterations === 1,
    );

export function visibilityOf(box: Element): number {
  if (!isRendered(box) || box.matches('dialog:not([open])')) return NOTHING;
  if (contains(box, (element) => canBeSeen(element) && paints(element)) || isInTransition(box))
    return SHOWING;
  const catchesClicks = canBeSeen(box) && getComputedStyle(box).pointerEvents !== 'none';
  return catchesClicks ? CATCHES_CLICKS : NOTHING;
}

/** Whether it takes room in the page's flow, as a portal does not. */
export function takesRoom(element: Element): boolean {
  if (getComputedStyle(element).display === 'contents')
    return renderedChildren(element).some(takesRoom);
  return !isOutOfFlow(element) && hasArea(element);
}

const hasPopupRole = (box: Element): boolean =>
  box.matches(POPUP) || [box, box.shadowRoot].some((root) => root?.querySelector(POPUP));

/**
 * Whether a box floats over the page. Maps, charts and virtual lists are built of absolute boxes,
 * so one of those has to be placed from the page's corner, be in a portal, or say that it is a popup.
 */
export function floatsOverPage(box: HTMLElement): boolean {
  const { position, zIndex } = getComputedStyle(box);
  if (+zIndex < 0 || !isOutOfFlow(box)) return false;
  if (position === 'fixed' || box.offsetParent === document.body) return true;
  const isInPortal = !selfAndAncestors(box).slice(1, -2).some(hasArea);
  return isInPortal || hasPopupRole(box);
}

/** An empty box over most of the window. */
export function isBackdrop(box: Element): boolean {
  const { width, height } = boxOf(box);
  const isEmpty = !renderedChildren(box).length && !box.textContent!.trim();
  return isEmpty && width * height > (innerWidth * innerHeight) / 2;
}

/** A span that a focus trap puts beside its popup, to catch Tab. */
export const isFocusGuard = (element: Element): boolean =>
  element.matches('[tabindex="0"]:empty') && !hasArea(element);

/** The order in which the page would have painted them: by z-index, then by place in the tree. */
export function byPaintOrder(first: Element, second: Element): number {
  const [one, other] = [first, second].map(selfAndAncestors);
  while (one.length > 1 && other.length > 1 && one.at(-1) === other.at(-1)) {
    one.pop();
    other.pop();
  }
  const order = one.at(-1)!.compareDocumentPosition(other.at(-1)!);
  return levelOf(one) - levelOf(other) || (order & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
}

/** The outermost z-index in a chain of ancestors, leaving out the one that an open element is given. */
const levelOf = (line: Element[]): number =>
  line
    .map((node) => (node.matches('[data-fullpage-box]') ? 0 : +getComputedStyle(node).zIndex))
    .findLast(Boolean) ?? 0;

// Where a popup may appear. A focus trap looks for tab stops in the task that shows its dialog, and
// finds none under `inert`. So these places are not made inert while they are empty.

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
