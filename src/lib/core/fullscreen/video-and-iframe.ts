// Browsers refuse fullscreen to a popover, and nothing tells us in time that a video's built-in
// button or another site's page is about to request it. So at rest these two stop being popovers.
import { borrowAttribute } from '../../dom/attributes.js';
import { isFullscreen, isInState, selfAndAncestors, walk } from '../../dom/tree.js';
import { shared } from '../../dom/shared-state.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { hideSafely } from '../layer/hide-popover.js';
import { bringToFront, RESTING } from '../layer/top-layer.js';

/** Chromium keeps a former popover in the top layer for as long as its `overlay` is in transition. */
const canLinger = (): boolean => CSS.supports('overlay', 'auto');

const isLingering = (animation: Animation): boolean =>
  (animation as CSSTransition).transitionProperty === 'overlay';

/** Only Chromium refuses an iframe, and only it leaves us the gesture to request it again for a video. */
const isRefused = (element: Element): boolean => (element.localName === 'iframe') === canLinger();

export function allowMediaFullscreen(element: HTMLElement): Undo {
  if (!isRefused(element) || !shared().raised.includes(element)) return undoAll();

  function stopBeingPopover(): void {
    if (!isInState(element, ':popover-open') || (!canLinger() && needsTopLayer(element))) return;
    // It would leave fullscreen too. When that ends, it is shown again and comes back here.
    if (isFullscreen(element)) return;
    // A transition starts from the style that was last computed.
    element.getClientRects();
    hideSafely(element, () => element.removeAttribute('popover'));
    element.getAnimations().find(isLingering)?.pause();
  }

  function showAsPopover(): void {
    const { raised } = shared();
    if (element.popover || !raised.includes(element)) return;
    raised.slice(raised.indexOf(element)).forEach(bringToFront);
  }

  const unmark = borrowAttribute(element, RESTING);
  stopBeingPopover();
  return undoAll(
    unmark,
    showAsPopover,
    // It is shown again whenever the top layer has to be put in order.
    listen(element, 'toggle', stopBeingPopover),
    listen(element, 'transitionend', showAsPopover),
  );
}

/** With any other value than this, an ancestor holds, clips or stacks a fixed box inside it. */
const HARMLESS = {
  zIndex: 'auto',
  opacity: '1',
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  perspective: 'none',
  filter: 'none',
  backdropFilter: 'none',
  clipPath: 'none',
  maskImage: 'none',
  contain: 'none',
  containerType: 'normal',
  contentVisibility: 'visible',
  isolation: 'auto',
  mixBlendMode: 'normal',
  transformStyle: 'flat',
  viewTransitionName: 'none',
  willChange: 'auto',
};

const HIGHEST_Z_INDEX = 2 ** 31 - 1;

/** A page with more elements than this is not scanned, and is assumed to have a box that would cover it. */
const MOST_ELEMENTS = 5000;

function isTrap(ancestor: Element): boolean {
  const style = getComputedStyle(ancestor) as unknown as Record<string, string | undefined>;
  return (
    /fixed|sticky/.test(style.position!) ||
    Object.entries(HARMLESS).some(([name, value]) => (style[name] ?? value) !== value)
  );
}

/** Whether anything could cover or hold an open element that had only its `z-index`. */
function needsTopLayer(element: HTMLElement): boolean {
  const { raised } = shared();
  // What we raised after it is meant to be above it.
  const above: Element[] = raised.slice(raised.indexOf(element));
  const isRival = (node: Element): boolean =>
    !above.includes(node) &&
    !node.hasAttribute('data-fullpage-button') &&
    (isInState(node, ':modal,:popover-open') || +getComputedStyle(node).zIndex >= HIGHEST_Z_INDEX);
  if (selfAndAncestors(element).slice(1, -1).some(isTrap)) return true;
  const page = [...walk([document.body], MOST_ELEMENTS)];
  return page.length >= MOST_ELEMENTS || page.some(isRival);
}
