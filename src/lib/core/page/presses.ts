// The open element is still a child of its tile or slide, which would take a press for the start
// of a drag. But the handlers of its own content, and popups that close on a press elsewhere, listen
// further up. So a press stops at the element, and a copy continues above those ancestors.
import { afterHandlers } from '../../dom/after-handlers.js';
import type { Layer } from '../../dom/shared-state.js';
import { eventPath, isElement, isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { DIALOG } from '../popups/roles.js';

const PRESSES = ['pointerdown', 'mousedown', 'touchstart'];

/** React delegates handlers to its root alone. Other frameworks also use the document, or do not delegate. */
const isReactRoot = (node: EventTarget): boolean =>
  Object.keys(node).some((key) => key.startsWith('_reactListening'));

function skipAncestors(event: Event, boundary: Element): void {
  const path = event.composedPath();
  const above = path.slice(path.indexOf(boundary) + 1);
  // A dialog may stop the press itself, or else take it for one outside.
  const isDialog = (node: EventTarget): boolean =>
    isElement(node) && node.matches(`dialog,${DIALOG}`);
  const root = (above.find((node) => isReactRoot(node) || isDialog(node)) ?? document.body) as Node;
  if (event.cancelBubble || root === above[0]) return;
  event.stopPropagation();

  const copy = new (event.constructor as typeof Event)(event.type, event);
  const { offsetX, offsetY } = event as MouseEvent;
  const values = {
    // The marks that a framework has left on it, so as to run each handler once.
    ...event,
    target: eventPath(event).find((node) => node.getRootNode() === root.getRootNode()),
    composedPath: () => path,
    offsetX,
    offsetY,
  };
  for (const key of Reflect.ownKeys(values))
    Reflect.defineProperty(copy, key, { value: Reflect.get(values, key), writable: true });
  if (event.defaultPrevented) copy.preventDefault();
  if (!root.dispatchEvent(copy) && event.type !== 'touchstart') event.preventDefault();
}

/** Keeps presses in a layer, and clicks on the library's own buttons, from the element's ancestors. */
export function keepPressesInside({ element, parts }: Layer): Undo {
  function onevent(event: Event): void {
    const boundary = eventPath(event).find(
      (node) => node === element || parts.has(node as HTMLElement),
    );
    if (!boundary || !event.isTrusted) return;
    if (event.type === 'click' && !boundary.hasAttribute('data-fullpage-button')) return;
    afterHandlers(event, () => skipAncestors(event, boundary), boundary, eventPath(event)[0]);
  }

  function ondragstart(event: Event): void {
    // A drag of selected text starts at a text node.
    if (isInside(element, event.composedPath()[0] as Element)) event.preventDefault();
  }

  return undoAll(
    ...[...PRESSES, 'click'].map((type) => listen(window, type, onevent, true)),
    listen(window, 'dragstart', ondragstart, true),
  );
}
