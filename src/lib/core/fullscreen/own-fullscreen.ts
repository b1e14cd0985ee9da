import { shared } from '../../dom/shared-state.js';
import { isFullscreen, isInState, onFullscreenChange } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

type Request = (options?: FullscreenOptions) => Promise<void> | undefined;

const REQUESTS = ['requestFullscreen', 'webkitRequestFullscreen', 'webkitRequestFullScreen'];

/**
 * Lets an open target enter its own fullscreen, which browsers refuse to a popover: it stops being
 * one for that long. `onreturn` has to show it again.
 */
export function allowOwnFullscreen(element: HTMLElement, onreturn: () => void): Undo {
  let isSuspended = false;

  /** Returns false if the element is not a popover of ours, and so needs no help. */
  function suspend(): boolean {
    const isPopover = shared().raised.includes(element) && isInState(element, ':popover-open');
    if (!isPopover || isFullscreen(element)) return false;
    element.removeAttribute('popover');
    return (isSuspended = true);
  }

  function resume(): void {
    if (!isSuspended) return;
    isSuspended = false;
    if (shared().raised.includes(element)) element.popover = 'manual';
  }

  function resumeUnlessFullscreen(): void {
    if (!isSuspended || isFullscreen(element)) return;
    resume();
    // Unless it has been laid out as hidden, WebKit shows it again inside its ancestors' boxes.
    element.getClientRects();
    onreturn();
  }

  // A video's built-in button calls no method of ours. It is refused, and where that leaves the gesture
  // unspent, we request it again.
  function onrefused(event: Event): void {
    if (event.composedPath()[0] !== element) return;
    if (isSuspended) resumeUnlessFullscreen();
    else if (navigator.userActivation?.isActive && suspend())
      element.requestFullscreen().catch(resumeUnlessFullscreen);
  }

  return undoAll(
    resume,
    ...REQUESTS.map((name) => callFirst(element, name, suspend)),
    listen(document, 'fullscreenerror', onrefused),
    onFullscreenChange(resumeUnlessFullscreen),
  );
}

/** Wraps one of an element's methods to call `prepare` first. No event comes before a request. */
function callFirst(element: Element, name: string, prepare: () => void): Undo | undefined {
  const methods = element as unknown as Record<string, Request | undefined>;
  if (!methods[name] || Object.hasOwn(element, name)) return;
  const inherited = Object.getPrototypeOf(element) as Record<string, Request>;
  const value: Request = (options) => {
    prepare();
    return inherited[name].call(element, options);
  };
  Object.defineProperty(element, name, { value, configurable: true, writable: true });
  return () => methods[name] === value && delete methods[name];
}
