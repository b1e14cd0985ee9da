import { focusedElement } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/**
 * Runs `start` for this window, and for each iframe in `element` that focus may enter. Keys pressed
 * in an iframe stay there, but one of our own origin accepts our listeners.
 */
export function listenInFrames(element: Element, start: (view: Window) => Undo): Undo {
  const undos = new UndoMap<EventTarget>();
  const watch = (view: Window): Undo => undoAll(start(view), listen(view, 'blur', followAll));

  function follow(candidates: (Element | null)[]): void {
    for (const frame of candidates as HTMLIFrameElement[]) {
      if (frame?.localName !== 'iframe') continue;
      const { contentDocument, contentWindow } = frame;
      undos.keep(frame, true, () => listen(frame, 'load', () => follow([frame])));
      undos.keep(contentWindow!, contentDocument, () => {
        const stop = watch(contentWindow!);
        // The listeners went with their document, and a window of another origin throws if touched.
        return () => frame.contentDocument === contentDocument && stop();
      });
    }
  }

  function followAll(): void {
    follow([focusedElement(), element, ...element.querySelectorAll('iframe')]);
  }

  follow([focusedElement(), element]);
  return undoAll(watch(window), undos.clear);
}
