// Browsers refuse fullscreen to a popover, and nothing tells us in time that a video's built-in
// button or another site's page is about to request it. So at rest these two stop being popovers.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
import { isInState } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { bringToFront, RESTING } from '../layer/top-layer.js';
import { isFullscreen } from '../../dom/fullscreen.js';
import { hideSafely } from '../layer/hide-popover.js';
import styles from './video-and-iframe.css?inline';
import { needsTopLayer } from './needs-top-layer.js';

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

  adoptStyles(element, styles);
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
