// Which popups have a claim to Escape. A tooltip, a notice and the content itself have none.
import { CONTROL } from '../../dom/controls.js';
import { overlaps } from '../../dom/geometry.js';
import { boxOf, isOutOfFlow } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { eventPath, isInside, isInState, walk } from '../../dom/tree.js';
import { isInert } from '../layer/outside.js';
import { isShownByPage } from '../layer/page-dialogs.js';
import { membersOf } from '../layer/stack.js';
import { DISMISSIBLE, hasLiveRegion, isPerceivable, OPT_IN } from '../popups/roles.js';
import { isTextField } from './focus.js';

const EXPANDED = '[aria-expanded=true]:not([data-fullpage-toggle])';
const CANDIDATE = `${DISMISSIBLE},${EXPANDED},${OPT_IN},[popover],[role=tooltip]`;

/** How many pixels there may be between a field and its popup. */
const GAP = 32;

/** Whether the browser itself closes it on Escape. */
const closesItself = (node: Element): boolean =>
  isInState(
    node,
    ':is(dialog:modal,select:open,:popover-open:not([popover=manual],[popover=hint]))',
  ) ||
  (node.hasAttribute('open') && /any|request/.test((node as HTMLDialogElement).closedBy));

/** The open dialogs and popovers of the document, and of `path`, which may lead into shadow roots. */
export const findSelfClosing = (path: Element[]): Element[] =>
  [...document.querySelectorAll('dialog,[popover]'), ...path].filter(closesItself);

/** A closed popup may stay in the page: hidden, transparent, or collapsed to nothing. */
function isShowing(node: Element): boolean {
  if (!isPerceivable(node) || isInert(node) || node.ariaHidden === 'true') return false;
  return getComputedStyle(node).opacity !== '0' && boxOf(node).height > 0;
}

/** An accordion's button is expanded too, but what it shows is in the flow. */
function hasOpenedPopup(button: Element): boolean {
  if (button.matches('[aria-haspopup],[role=combobox]')) return true;
  const id = button.getAttribute('aria-controls');
  const box = id
    ? (button.getRootNode() as Document).getElementById(id)
    : button.nextElementSibling;
  return !!box && isOutOfFlow(box) && isPerceivable(box);
}

function isPopup(node: Element): boolean {
  if (node.matches(DISMISSIBLE)) return !closesItself(node);
  if (node.matches(EXPANDED)) return hasOpenedPopup(node);
  if (hasLiveRegion(node)) return false;
  if (node.matches(OPT_IN)) return true;
  // Kits give a dropdown a tooltip's role, or none. Unlike a tooltip, it has something to choose.
  const floats = node.matches('[role=tooltip]') || (isShownByPage(node) && !closesItself(node));
  return floats && !!node.querySelector(`${CONTROL},li`);
}

/** A lifted box with no role is a popup while it has focus, or adjoins the text field that has. */
function isInUse(box: Element, focused: Element | undefined): boolean {
  if (!focused || hasLiveRegion(box) || box.matches('[role=tooltip]')) return false;
  if (isInside(focused, box)) return true;
  const field = boxOf(focused);
  const near = { ...field, y: field.y - GAP, height: field.height + 2 * GAP };
  return isTextField(focused) && overlaps(near, boxOf(box));
}

const isAnimating = (node: Element): boolean =>
  !!node.getAnimations?.().some(({ playState }) => playState === 'running');

export interface OpenPopups {
  /** Call this before any input but Escape is handled. */
  oninput(event: Event): void;
  onfocusin(event: Event): void;
  /** The popups that a script has to close. `path` starts at what has focus. */
  find(path: Element[]): Element[];
  /** The popups that this Escape is for: none if the last one left them all open. */
  offerKey(path: Element[]): Element[];
}

export function trackPopups(layer: Layer): OpenPopups {
  /** The floating boxes that a script has moved focus into, as a popup does when it opens. */
  const entered = new WeakSet<Element>();
  /** What has a popup's role and has shown since opening, such as a list box, is content. */
  let content: Element[] = [];
  /** What showed at the last Escape, if the visitor has done nothing else since. */
  let offered: Element[] = [];
  /** The path of the last press or key. Nothing after Tab, which moves focus by itself. */
  let inputPath: Element[] | undefined;

  function oninput(event: Event): void {
    inputPath = (event as KeyboardEvent).code === 'Tab' ? undefined : eventPath(event);
    offered = [];
    content = content.filter(isShowing);
  }

  function onfocusin(event: Event): void {
    const path = eventPath(event);
    // The visitor reaches a player's controls, which float too, by pressing them or by Tab.
    const isNew = (box: Element): boolean => inputPath?.includes(box) === false;
    for (const box of path.slice(1, path.indexOf(layer.element))) {
      if (isNew(box) && isOutOfFlow(box) && +getComputedStyle(box).zIndex > 0) entered.add(box);
    }
  }

  function find(path: Element[], others: Iterable<Element> = []): Element[] {
    const inside = membersOf(layer).flatMap((root) => [...root.querySelectorAll(CANDIDATE)]);
    const found = [
      ...[...path, ...inside, ...others].filter((node) => node.matches(CANDIDATE) && isPopup(node)),
      ...path.filter((box) => entered.has(box)),
      ...[...layer.popups].filter((box) => !closesItself(box) && isInUse(box, path[0])),
    ];
    return [...new Set(found)].filter(
      (node) => !isInside(layer.element, node) && !content.includes(node) && isShowing(node),
    );
  }

  function offerKey(path: Element[]): Element[] {
    /** How many elements are searched for shadow roots, the shallowest first. */
    const MOST_ELEMENTS = 3000;
    const before = offered;
    const showing = find(path, walk(membersOf(layer), MOST_ELEMENTS)).filter(
      // One that already received Escape and is animating is on its way out.
      (node) => !(before.includes(node) && isAnimating(node)),
    );
    // A tooltip has no claim to the key, but one that took it counts as a popup that has closed.
    offered = [...showing, ...layer.popups];
    const isUnchanged =
      offered.length === before.length && offered.every((node) => before.includes(node));
    return isUnchanged ? [] : showing;
  }

  content = find([]).filter((node) => !node.matches('[aria-haspopup]:not(input)'));
  return { oninput, onfocusin, find, offerKey };
}

/** Whether the browser has a dialog, a popover or a picker to close before the layer. */
export function hasSelfClosing(layer: Layer, path: Element[]): boolean {
  // A popup is not inert from the moment that it shows, a frame before its layer lists it.
  const isAbove = (node: Element): boolean =>
    !isInside(layer.element, node) &&
    (path.includes(node) ||
      membersOf(layer).some((member) => isInside(node, member)) ||
      !isInert(node));
  return findSelfClosing([...path, ...layer.popups]).some(isAbove);
}
