import { shared, type Layer } from '../../dom/shared-state.js';
import { eventPath, focusedElement, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from '../layer/stack.js';
import { isInTopLayer } from '../layer/top-layer.js';

/** What the browser itself closes on Escape. */
const SELF_CLOSING = 'dialog,[popover]:not([popover=manual])';
const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

/** The open dialogs and popovers of the document, and of `path`, which may lead into shadow roots. */
export const findSelfClosing = (path: Element[]): Element[] =>
  [...document.querySelectorAll(SELF_CLOSING), ...path].filter(
    (node) => node.matches(SELF_CLOSING) && isInTopLayer(node),
  );

/** Safari ends a composition before its last keydown, which only the key code gives away. */
export const isFreshEscape = ({ key, repeat, isComposing, keyCode }: KeyboardEvent): boolean =>
  key === 'Escape' && !repeat && !isComposing && keyCode !== 229;

/** Calls `onescape` for each Escape that nothing inside or above the layer has a use for. */
export function watchEscape(layer: Layer, onescape: () => void): Undo {
  const { element } = layer;
  const undos = new UndoMap<EventTarget | string>();
  const beneath = findSelfClosing(selfAndAncestors(element));

  // What was open has to be judged before anyone handles the key, and whether they did, after.
  const onkeydown = (event: KeyboardEvent): void => {
    const view = event.currentTarget as Window;
    if (!isFreshEscape(event) || !isTopLayer(layer) || layer.yieldsEscape?.()) return;
    // The page in an iframe has layers and dialogs of its own.
    if (
      view !== window &&
      (shared(view).layers.length || view.document.querySelector('dialog:modal'))
    )
      return;
    if (findSelfClosing(eventPath(event)).some((node) => !beneath.includes(node))) return;

    // A dialog around us listens on the document, and must not hear this key.
    const inDialog = selfAndAncestors(element).some(
      (node) => node !== element && node.matches(DIALOG),
    );
    undos.keep('verdict', event, () =>
      listen(inDialog ? view.document.documentElement : view, 'keydown', (later) => {
        if (later !== event || event.defaultPrevented) return;
        event.preventDefault();
        event.stopPropagation();
        onescape();
      }),
    );
  };

  // Keys pressed in an iframe stay there. One of our own origin lets us listen in.
  const hear = (view: Window): void => {
    undos.keep(view, view.document, () =>
      undoAll(listen(view, 'keydown', onkeydown, true), listen(view, 'blur', followFocus)),
    );
  };
  const followFocus = (): void => {
    const frames = [focusedElement(), element, ...element.querySelectorAll('iframe')];
    for (const frame of frames as HTMLIFrameElement[]) {
      if (!frame?.contentDocument) continue;
      hear(frame.contentWindow!);
      undos.keep(frame, true, () => listen(frame, 'load', followFocus));
    }
  };
  hear(window);
  followFocus();
  return undos.clear;
}
