// All that is outside a modal dialog is inert, also an element that one of its buttons has opened.
// So the dialog stops being modal, and is hidden, with its events suppressed.
import { holdStyles } from '../../dom/hold-styles.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement, isInside } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { findShownByPage, muteOnce } from '../layer/page-dialogs.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { skipCloseRequest } from '../keyboard/close-request.js';
import { focusWithoutScroll } from '../keyboard/focus.js';

/** Runs `change`, which opens or closes the dialog once. */
function quietly(dialog: HTMLDialogElement, change: () => void): void {
  const unmute = muteOnce(dialog, 'beforetoggle');
  const unmuteToggle = muteOnce(dialog, 'toggle');
  change();
  unmute();
  // It is queued at once, by the browsers that have it.
  setTimeout(unmuteToggle);
}

function suspend(dialog: HTMLDialogElement): Undo {
  muteOnce(dialog, 'close');
  quietly(dialog, () => dialog.close());
  // Closing has given focus back to what opened the dialog.
  const opener = focusedElement();
  const show = undoAll(
    holdStyles(dialog, { visibility: 'hidden' }),
    borrowAttribute(dialog, 'closedby', 'none'),
  );
  dialog.open = true;
  return () => {
    show();
    // The app has closed it meanwhile.
    if (!dialog.open || !dialog.isConnected || dialog.matches(':modal')) return;
    dialog.removeAttribute('open');
    focusWithoutScroll(opener);
    quietly(dialog, () => dialog.showModal());
  };
}

/** Lets an element be used over the modal dialogs beside it, unless `from` has closed by now. */
export function suspendDialogs({ element, opener }: Layer, from: Element): Undo | undefined {
  const dialogs = findShownByPage().filter(
    (shown) =>
      shown.matches('dialog:modal') && !isInside(element, shown) && !isInside(shown, element),
  ) as HTMLDialogElement[];
  // One that has opened since is meant to be seen.
  if (dialogs.at(-1) !== from) return;
  const resume = undoAll(...dialogs.reverse().map(suspend));
  // They have opened anew, and would come before the element in the browser's order of closing.
  skipCloseRequest();
  focusWithoutScroll(element);
  return undoAll(() => from.matches(':modal') && focusWithoutScroll(opener), resume);
}
