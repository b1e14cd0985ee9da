import type { Layer } from '../../dom/shared-state.js';
import { eventPath, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';

/** The modal dialog whose control the visitor has just used to open an element beside it. */
export function findOpeningDialog({ element, opener }: Layer): Element | undefined {
  // After an `await` the event is over, and the button that was clicked is still under the pointer.
  const clicked = opener?.matches(':hover:not(dialog)') ? selfAndAncestors(opener) : [];
  const { event } = window;
  // What listens on the window is a shortcut of the whole page's, and no control of the dialog.
  return (event && event.currentTarget !== window ? eventPath(event) : clicked).find(
    (node) => isInState(node, 'dialog:modal') && !isInside(element, node),
  );
}
