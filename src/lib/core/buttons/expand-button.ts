// The `expandButton` option. The button follows its target as a sibling: inside, a scroller would
// clip it and carry it along, and a table or a picture could not hold it.
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { EXPAND_ICON } from '../../dom/icons.js';
import { shared } from '../../dom/shared-state.js';
import { selfAndAncestors } from '../../dom/tree/ancestors.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { FullpageController } from '../types.js';
import { createButton } from './button.js';
import {
  adoptExpandStyles,
  clips,
  followSizes,
  placeExpandButton,
  updatePlacements,
  type Placement,
} from './expand-placement.js';

export { keepCornerFree } from './expand-placement.js';

interface Entry extends Placement {
  undos: UndoMap<unknown>;
  /** What followed the button when it was inserted. */
  next?: Element | null;
}

/** The milliseconds for which changes of content are batched. A change of size is followed at once. */
const CONTENT_DELAY = 100;

/** A controller keeps its button when its target is replaced, so that focus can return to it. */
const buttons = new WeakMap<FullpageController, HTMLElement>();
const entries = new Map<HTMLElement, Entry>();
let observer: MutationObserver | undefined;
let pendingUpdate: Undo | undefined;
let isQueued = false;

export function createExpandButton(open: () => void): HTMLButtonElement {
  const button = createButton('expand', EXPAND_ICON, () => {
    // Safari does not focus a button that is clicked, and focus is to return here.
    button.focus({ preventScroll: true });
    open();
  });
  button.setAttribute('aria-haspopup', 'dialog');
  return button;
}

/** `describe` tells a screen reader which target the button belongs to. */
export function showExpandButton(
  controller: FullpageController,
  label: string,
  onlyOnOverflow: boolean,
  describe: (button: Element) => Undo,
): Undo | undefined {
  const target = controller.element;
  // An editor would save it as content.
  if (target.parentElement?.isContentEditable) return;
  const button = buttons.get(controller) ?? createExpandButton(controller.open);
  const undos = new UndoMap<unknown>();
  const isolate = (): Undo => borrowAttribute(target, 'data-fullpage-isolated');
  const entry: Entry = {
    target,
    frame: target,
    onlyOnOverflow,
    undos,
    onlost: queueInsertion,
    onplace: (hasRaisedContent) => undos.keep('isolation', hasRaisedContent, isolate),
  };
  buttons.set(controller, button);
  entries.set(button, entry);
  button.setAttribute('data-fullpage-beside', '');
  button.setAttribute('aria-label', (button.title = label));
  // A table or a code block seldom has a title. Its first line then tells the buttons apart.
  button.onfocus = () => (button.ariaDescription ??= target.innerText?.trim().match(/.{0,80}/)![0]);
  // The margins of a target that is open can only be read before it is lifted.
  if (controller.phase === 'closed') queueInsertion();
  else insertButtons();
  return undoAll(describe(button), placeExpandButton(button, entry), undos.clear, () => {
    entries.delete(button);
    button.remove();
  });
}

function queueInsertion(): void {
  if (!isQueued) queueMicrotask(insertButtons);
  isQueued = true;
}

const hasButton = (node: Element): boolean => entries.has(node.nextElementSibling as HTMLElement);

function oncontentchange(records: MutationRecord[]): void {
  insertButtons();
  // A button moves with its target's end, and a press may come before the next frame moves it back.
  if (records.some(({ target }) => selfAndAncestors(target as Element).some(hasButton)))
    followSizes();
  pendingUpdate ??= afterTask(() => {
    pendingUpdate = undefined;
    updatePlacements();
  }, CONTENT_DELAY);
}

const isInPlace = (button: Element, { target, frame, next }: Entry): boolean =>
  button.previousElementSibling === frame &&
  button.nextElementSibling === next &&
  (frame === target || frame!.childElementCount === 1);

/** The scroller that holds nothing but the target, or else the target. */
function frameOf(target: HTMLElement): HTMLElement {
  const parent = target.parentElement;
  const isWrapper = parent?.childElementCount === 1 && parent !== document.body;
  return isWrapper && clips(parent) && !shared().targets.has(parent) ? parent : target;
}

const marginOf = (element: Element): string => getComputedStyle(element).marginBlock;

const hasFocus = (button: Element): boolean =>
  (button.getRootNode() as Document).activeElement === button;

/** An absolute box neither scrolls with a scroller nor is clipped by it, unless that contains it. */
function escapesScroller(button: Element): boolean {
  const isStatic = (box: Element): boolean => getComputedStyle(box).position === 'static';
  const nearest = selfAndAncestors(button).find(
    (box) => box !== button && (clips(box) || !isStatic(box)),
  );
  return !!nearest && isStatic(nearest) && !nearest.matches('html,body');
}

/** Inserts each button that is new or has lost its place. Reads and writes go in batches. */
function insertButtons(): void {
  isQueued = false;
  const isOpen = ({ target }: Entry): boolean => target.hasAttribute('data-fullpage');
  const misplaced = [...entries].filter(([button, entry]) =>
    isOpen(entry) ? !button.isConnected : !isInPlace(button, entry),
  );
  const [focused] = misplaced.find(([button]) => hasFocus(button)) ?? [];
  for (const [button, { undos }] of misplaced) {
    undos.clear();
    button.remove();
  }
  const loose = misplaced.filter(([, { target }]) => target.isConnected);
  // A sibling changes what `:last-child` and `pre + p` match, and that must move no text.
  const margins = loose.map(([, entry]) => {
    const frame = (entry.frame = frameOf(entry.target));
    return [frame, frame.nextElementSibling ?? frame].map((box) => [box, marginOf(box)] as const);
  });
  for (const [button, entry] of loose) {
    entry.frame!.after(button);
    // An open target has other siblings and margins, so its button is inserted again on closing.
    entry.next = isOpen(entry) ? undefined : button.nextElementSibling;
    if (button === focused) button.focus({ preventScroll: true });
    adoptExpandStyles(button);
    observer ??= new MutationObserver(oncontentchange);
    observer.observe(button.parentNode!, { childList: true, characterData: true, subtree: true });
  }
  const changed = margins.map((pair) => pair.filter(([box, margin]) => margin !== marginOf(box)));
  const escapes = loose.map(([button]) => escapesScroller(button));
  loose.forEach(([{ parentElement }, { undos }], index) => {
    for (const [box, marginBlock] of changed[index])
      undos.replace(box, () => holdStyles(box, { marginBlock }));
    undos.keep('parent', escapes[index] && parentElement, () =>
      borrowAttribute(parentElement!, 'data-fullpage-positioned'),
    );
  });
  if (loose.length) updatePlacements();
}
