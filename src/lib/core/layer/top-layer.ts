import { borrowAttribute, borrowAttributes } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { removeFrom, shared } from '../../dom/shared-state.js';
import {
  focusedElement,
  fullscreenElement,
  isFullscreen,
  isInside,
  isInState,
} from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { hideSafely } from './hide-popover.js';
import { adoptLayerStyles } from './layer-styles.js';

/** Properties that position a box, which have to change in the top layer, and logical aliases. */
const PLACEMENT_OR_ALIAS =
  /^(-|(top|right|bottom|left|position|display|float|overlay|scale|rotate)$|inset|margin|trans|anim|persp|grid-template|(m..-)?(width|height))|block|inline/;

let lookProperties: string[] | undefined;

/** All else that a rule for popovers could change: the browser's, ours or the page's. */
const listLook = (style: CSSStyleDeclaration): string[] =>
  (lookProperties ??= [...style]
    .filter((name) => !PLACEMENT_OR_ALIAS.test(name))
    .map((name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())));

/** What those rules could spoil in a box that the library styles itself. */
export const OWN_LOOK = (
  'color backgroundColor fontFamily fontSize padding borderWidth borderRadius boxShadow ' +
  'overflow opacity filter pointerEvents'
).split(' ');

/** Marks a raised element that may have stopped being a popover: see `video-and-iframe.ts`. */
export const RESTING = 'data-fullpage-resting';

export const isInTopLayer = (element: Element): boolean =>
  isInState(element, ':modal,:popover-open');

/**
 * Puts an element in the top layer where it stands in the tree, looking as it did. Without the
 * Popover API, and for `<svg>`, which cannot be a popover, it is left to its z-index. `look` names
 * the properties to keep, where few matter: reading them all takes about a millisecond.
 */
export function enterTopLayer(element: HTMLElement, look?: string[]): Undo {
  const { raised } = shared();
  const isThereAlready = isInState(element, 'dialog:modal,:popover-open');
  if (!element.showPopover || (isThereAlready && !raised.includes(element))) return undoAll();
  adoptLayerStyles(element);
  const style = getComputedStyle(element) as CSSStyleDeclaration & Record<string, string>;
  const before = (look ?? listLook(style)).map((name) => [name, style[name]]);
  const animations = element.getAnimations?.() ?? [];
  const attributes = borrowAttributes(element, { popover: 'manual', 'data-fullpage-raised': '' });
  raised.push(element);
  bringToFront(element);
  cancelNewAnimations(element, animations);
  // The page's rules for popovers are not meant for it, and our reset outranks a few things:
  // `:host` rules, unknown layers, a list's built-in indent.
  const lost = before.filter(([name, value]) => style[name] !== value);
  return undoAll(
    () => hideSafely(element, attributes),
    () => removeFrom(raised, element),
    lost.length > 0 && holdStyles(element, Object.fromEntries(lost)),
  );
}

/** The page's entry animation for its own popovers is not meant for this element. */
function cancelNewAnimations(element: Element, before: Animation[]): void {
  for (const animation of element.getAnimations?.() ?? []) {
    if (!before.includes(animation)) animation.cancel();
  }
}

/** The top layer stacks in order of insertion, so this hides the element and shows it again. */
export function bringToFront(element: HTMLElement): void {
  const { raised } = shared();
  const canShow = element.popover || element.hasAttribute(RESTING);
  if (!element.isConnected || !canShow || !raised.includes(element)) return;
  removeFrom(raised, element);
  raised.push(element);
  // Browsers throw at a popover that is in fullscreen.
  if (isFullscreen(element)) return;
  if (isInTopLayer(element)) {
    if (wouldCoverFullscreen(element)) return;
    hideSafely(element, () => element.hidePopover());
  }
  element.popover ||= 'manual';
  showWithoutFocusing(element);
  leaveContainingBlock(element);
}

/** Until its `position` has changed, WebKit leaves a raised box to its old parent, which never moves it. */
function leaveContainingBlock(element: Element): void {
  const resolvePosition = (): string => getComputedStyle(element).position;
  const other = resolvePosition() === 'fixed' ? 'absolute' : 'fixed';
  const release = borrowAttribute(element, 'data-fullpage-position', other);
  resolvePosition();
  release();
}

/** A popover that is shown takes the caret to its `autofocus` field, and a `<dialog>` to its first. */
function showWithoutFocusing(element: HTMLElement): void {
  const focused = focusedElement();
  const fields = [...element.querySelectorAll<HTMLElement>('[autofocus]')];
  for (const field of fields) field.autofocus = false;
  element.showPopover();
  for (const field of fields) field.autofocus = true;
  if (focusedElement() !== focused) focused?.focus({ preventScroll: true });
}

export function wouldCoverFullscreen(element: Element): boolean {
  const current = fullscreenElement();
  return !!current && !isInside(element, current);
}

/** Shows all that we raised again, in order: after a move closed some, or fullscreen covered them. */
export function restack(): void {
  [...shared().raised].forEach(bringToFront);
}
