// What the visitor was doing just before an element opens or closes.
import { eventPath, focusedElement, isInside, isInState } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { focusWithoutScroll, isTextField } from './focus.js';

/** From a press until the end of its click: the field that had the caret, and its selection. */
let typing:
  { field: HTMLElement; selection: Parameters<Selection['setBaseAndExtent']> } | undefined;
/** The modal dialog whose control the visitor activated last, if they have done nothing since. */
let usedDialog: WeakRef<Element> | undefined;
let users = 0;
let stopListening: Undo;

const isModal = (node: Element): boolean => isInState(node, 'dialog:modal');

function onmousedown(): void {
  const field = focusedElement();
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
  typing =
    field && isTextField(field)
      ? { field, selection: [anchorNode!, anchorOffset, focusNode!, focusOffset] }
      : undefined;
}

function noteDialog(event: Event, isActivation: boolean): void {
  const dialog = isActivation && eventPath(event).find(isModal);
  usedDialog = dialog ? new WeakRef(dialog) : undefined;
}

function onclick(event: Event): void {
  noteDialog(event, !isTextField(eventPath(event)[0]));
  setTimeout(() => (typing = undefined));
}

function onkeydown(event: KeyboardEvent): void {
  noteDialog(event, event.key === 'Enter');
  typing = undefined;
}

/** One set of listeners serves all callers. */
export function watchInput(): Undo {
  if (!users++) {
    stopListening = undoAll(
      listen(window, 'mousedown', onmousedown, true),
      listen(window, 'click', onclick, true),
      listen(window, 'keydown', onkeydown, true),
    );
  }
  return () => --users || stopListening();
}

/** If the click in progress took the caret from a field in `members`, gives it back and returns the field. */
export function resumeTyping(members: Element[]): HTMLElement | undefined {
  if (!typing || isTextField(focusedElement())) return;
  const { field, selection } = typing;
  if (!members.some((member) => isInside(field, member))) return;
  focusWithoutScroll(field);
  // An input keeps its own selection, and an editor's is the document's.
  if (field.isContentEditable && field.contains(selection[0]))
    getSelection()!.setBaseAndExtent(...selection);
  return field;
}

/** The modal dialog whose control the visitor has just used to open an element outside it. */
export function findOpeningDialog(element: Element): Element | undefined {
  const { event } = window;
  // What listens on the window is a shortcut of the whole page's, and no control of the dialog.
  const path = event && event.currentTarget !== window ? eventPath(event) : [];
  return [...path, usedDialog?.deref()].find(
    (node) => node && isModal(node) && !isInside(element, node),
  );
}
