// Many widgets close on Escape without calling `preventDefault()`. This tells by what they do.
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { isOutOfFlow, isVisible } from '../../dom/visibility.js';
import { walk } from '../../dom/walk.js';

export interface OpenWidgets {
  /** Whether a menu, a list or a dialog says that it is open. */
  hasPopup: boolean;
  /** Whether something closed. Only for the key's own task, where no timer can have changed the content. */
  closedAtOnce(): boolean;
  /** Whether something that said it was open has closed. Left out if nothing said so. */
  closedSince?(): boolean;
}

const POPUP = '[role$=dialog],[role=menu],[role=listbox]';
const EXPANDED = '[aria-expanded=true]:not([data-fullpage-toggle]),[aria-grabbed=true]';
const POPUP_BUTTON = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])';

/** How many elements are noted, the shallowest first. */
const MOST_ELEMENTS = 3000;

const childCount = (element: Element): number => (element.shadowRoot ?? element).childElementCount;

/** Notes what shows in a layer and its popups, before a key is handled. */
export function noteOpenWidgets(layer: Layer): OpenWidgets {
  const { element, popups } = layer;
  const focused = focusedElement();
  const widget = focused && focused !== element && isInside(focused, element) ? focused : null;
  const showing = findShowing(layer, widget?.parentElement);
  const floating = new Set(showing.filter((node) => node !== element && isOutOfFlow(node)));
  const floats = (node: Element): boolean =>
    selfAndAncestors(node).some((box) => floating.has(box));
  const menus = showing.filter((node) => node.matches(POPUP) && floats(node));

  const lifted = [...popups];
  const checks = [
    ...showing.map(noteShowing),
    ...[...floating, ...menus].map(noteAtRest),
    ...lifted.map((popup) => () => !popup.isConnected),
    ...(widget ? [noteState(widget)] : []),
  ];
  // Counted, since live content may render its rows anew at any time.
  const countOpen = (nodes: Element[]): number =>
    nodes.filter(
      (node) =>
        node !== element &&
        (node.matches(`${POPUP},${EXPANDED}`) || lifted.includes(node as HTMLElement)),
    ).length;
  const openBefore = countOpen(showing);
  const menuChecks = menus.map(noteAtRest);

  return {
    hasPopup: menus.length > 0 || showing.some((node) => node.matches(POPUP_BUTTON)),
    closedAtOnce: () => checks.some((hasClosed) => hasClosed()),
    closedSince: openBefore
      ? () =>
          countOpen(findShowing(layer, widget?.parentElement)) < openBefore ||
          menuChecks.some((isLeaving) => isLeaving())
      : undefined,
  };
}

function findShowing({ element, parts, popups }: Layer, nearFocus?: Element | null): Element[] {
  const roots = [...popups, element, ...parts, ...element.querySelectorAll(`${POPUP},${EXPANDED}`)];
  if (nearFocus) roots.unshift(nearFocus);
  return [...walk(roots, MOST_ELEMENTS)].filter(isVisible);
}

/** The result says whether it has been hidden, or lost a child. To be rendered anew is neither. */
function noteShowing(element: Element): () => boolean {
  const children = childCount(element);
  return () => element.isConnected && (!isVisible(element) || childCount(element) < children);
}

/** The result says whether a floating box has begun to leave by an animation. */
function noteAtRest(box: Element): () => boolean {
  const style = getComputedStyle(box);
  const { opacity } = style;
  const { className } = box;
  const animations = new Set(box.getAnimations());
  return () =>
    box.isConnected &&
    (+style.opacity < +opacity ||
      box.getAnimations().some((animation) => !animations.has(animation)) ||
      // Some frameworks set the transition first, and its end some frames later.
      (box.className !== className && parseFloat(style.transitionDuration) > 0));
}

/** The result says whether the focused widget has lost focus or a state, as when a drag or an edit ends. */
function noteState(widget: Element): () => boolean {
  const read = (): string[] => [
    ...widget.classList,
    ...[...widget.attributes].map(({ name, value }) => `${name}=${value === 'true'}`),
  ];
  const before = read();
  return () => focusedElement() !== widget || before.some((state) => !read().includes(state));
}
