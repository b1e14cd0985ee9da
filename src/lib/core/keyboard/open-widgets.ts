// Many widgets close on Escape without calling `preventDefault()`. This tells by what they do.
import { boxOf, isOutOfFlow, isVisible } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { walk } from '../../dom/walk.js';
import { DISMISSIBLE, hasLiveRegion, isPerceivable } from '../popups/roles.js';

export interface OpenWidgets {
  /** The floating menus, lists and dialogs. */
  menus: Element[];
  /** Whether there is one of those, a button that says so, or any lifted popup but a toast. */
  hasPopup: boolean;
  /** Whether something closed. Only for the key's own task, where no timer can have changed the content. */
  closedAtOnce(): boolean;
  /** How many frames it may take until what is open begins to close: none if nothing is open. */
  framesToWait: number;
  /** Whether something that was open has closed, or begun to. */
  closedSince(): boolean;
}

type Check = () => boolean;

const EXPANDED = '[aria-expanded=true]:not([data-fullpage-toggle]),[aria-grabbed=true]';
const POPUP_BUTTON = '[aria-expanded=true]:is([aria-haspopup],[role=combobox])';

/** How many elements are noted, the shallowest first. */
const MOST_ELEMENTS = 3000;

/** What fades out may be a few boxes down in a popup. */
const MOST_WRAPPERS = 30;

/** How many pixels there may be between a control and its popup. */
const GAP = 32;

/** A state is rendered within a frame. A popup may wait for more, to set up its transition. */
const FRAMES_FOR_STATE = 2;
const FRAMES_FOR_POPUP = 6;

const childCount = (element: Element): number => (element.shadowRoot ?? element).childElementCount;

/** Whatever their opacity: the element may be fading in. */
export const findMenusIn = (element: Element): Element[] =>
  [...element.querySelectorAll(DISMISSIBLE)].filter(isPerceivable);

/** Notes what shows in a layer and its popups, before a key is handled. */
export function noteOpenWidgets(layer: Layer): OpenWidgets {
  const { element } = layer;
  const focused = focusedElement();
  const control = focused && focused !== element && isInside(focused, element) ? focused : null;
  const findShowing = (): Element[] => showingIn(layer, control?.parentElement);
  // Counted, since live content may render its rows anew at any time.
  const countOpen = (nodes: Element[]): number =>
    nodes.filter((node) => node !== element && node.matches(`${DISMISSIBLE},${EXPANDED}`)).length;

  const showing = findShowing();
  const openBefore = countOpen(showing);
  const floating = new Set(showing.filter((node) => node !== element && isOutOfFlow(node)));
  const menus = showing.filter(
    (node) =>
      node !== element &&
      node.matches(DISMISSIBLE) &&
      selfAndAncestors(node).some(
        (box) => floating.has(box) || layer.popups.has(box as HTMLElement),
      ),
  );
  // One that has only just gone is listed until the next look at the page.
  const lifted = [...layer.popups].filter((popup) => popup.isConnected);
  const popups = [...lifted, ...[...floating].filter((box) => hangsFrom(box, control))];
  // One that is fading would have gone without the key.
  const steady = popups.filter((popup) => getComputedStyle(popup).opacity === '1');

  const popupChecks = [...steady.map(noteThere), ...[...steady, ...menus].map(noteAtRest)];
  const checks = [
    ...popupChecks,
    ...popups.map(noteThere),
    ...showing.map(noteShowing),
    ...[...floating, ...walk(popups, MOST_WRAPPERS)].map(noteAtRest),
    ...(control ? [noteState(control)] : []),
  ];

  return {
    menus,
    hasPopup:
      menus.length > 0 ||
      !lifted.every(hasLiveRegion) ||
      showing.some((node) => node.matches(POPUP_BUTTON)),
    closedAtOnce: () => checks.some((check) => check()),
    framesToWait: popupChecks.length ? FRAMES_FOR_POPUP : openBefore && FRAMES_FOR_STATE,
    closedSince: () =>
      popupChecks.some((check) => check()) || countOpen(findShowing()) < openBefore,
  };
}

function showingIn({ element, parts, popups }: Layer, nearFocus?: Element | null): Element[] {
  const roots = [
    ...popups,
    element,
    ...parts,
    ...element.querySelectorAll(`${DISMISSIBLE},${EXPANDED}`),
  ];
  if (nearFocus) roots.unshift(nearFocus);
  return [...walk(roots, MOST_ELEMENTS)].filter(isVisible);
}

/** A popup with no role shows by being raised right above or below the control that has focus. */
function hangsFrom(box: Element, control: Element | null): boolean {
  if (!control || !(+getComputedStyle(box).zIndex > 0)) return false;
  const [popup, anchor] = [box, control].map(boxOf);
  const gap = Math.max(popup.y - anchor.y - anchor.height, anchor.y - popup.y - popup.height);
  const isInLine = popup.x < anchor.x + anchor.width && anchor.x < popup.x + popup.width;
  return isInLine && Math.abs(gap) < GAP && popup.height > anchor.height;
}

/** The result says whether it has been hidden or removed. */
function noteThere(popup: Element): Check {
  const wasVisible = isVisible(popup);
  return () => !popup.isConnected || (wasVisible && !isVisible(popup));
}

/** The result says whether it has been hidden, or lost a child. To be rendered anew is neither. */
function noteShowing(element: Element): Check {
  const children = childCount(element);
  return () => element.isConnected && (!isVisible(element) || childCount(element) < children);
}

/** The result says whether a floating box has begun to leave by an animation. */
function noteAtRest(box: Element): Check {
  const style = getComputedStyle(box);
  const { opacity } = style;
  const { className } = box;
  // The styles that the library holds are animations too, but have ended.
  const findRunning = (): Animation[] =>
    box.getAnimations().filter(({ playState }) => playState === 'running');
  const running = findRunning();
  return () =>
    box.isConnected &&
    ((!running.length && +style.opacity < +opacity) ||
      findRunning().some((animation) => !running.includes(animation)) ||
      // Some frameworks set the transition first, and its end some frames later.
      (box.className !== className && parseFloat(style.transitionDuration) > 0));
}

/** The result says whether the focused control has lost focus or a state, as when a drag or an edit ends. */
function noteState(control: Element): Check {
  const read = (): string[] => [
    ...control.classList,
    ...[...control.attributes].map(({ name, value }) => `${name}=${value === 'true'}`),
  ];
  const before = read();
  return () => focusedElement() !== control || before.some((state) => !read().includes(state));
}
