import { Loans } from './loans.js';
import { isTopLayer, shared, type Layer } from './shared.js';
import { isInTopLayer } from './top-layer.js';
import { elementsOf, focusedElement, lineage } from './tree.js';
import { listen, undoAll, type Undo } from './undo.js';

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
  const loans = new Loans<EventTarget | string>();
  const beneath = findSelfClosing(lineage(element));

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
    if (findSelfClosing(elementsOf(event)).some((node) => !beneath.includes(node))) return;

    // A dialog around us listens on the document, and must not hear this key.
    const inDialog = lineage(element).some((node) => node !== element && node.matches(DIALOG));
    loans.keep('verdict', event, () =>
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
    loans.keep(view, view.document, () =>
      undoAll(listen(view, 'keydown', onkeydown, true), listen(view, 'blur', followFocus)),
    );
  };
  const followFocus = (): void => {
    const frames = [focusedElement(), element, ...element.querySelectorAll('iframe')];
    for (const frame of frames as HTMLIFrameElement[]) {
      if (!frame?.contentDocument) continue;
      hear(frame.contentWindow!);
      loans.keep(frame, true, () => listen(frame, 'load', followFocus));
    }
  };
  hear(window);
  followFocus();
  return loans.returnAll;
}
