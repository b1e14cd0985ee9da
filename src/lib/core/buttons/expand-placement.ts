// Keeps each expand button in its target's corner, clear of text and controls. One pair of
// observers serves all buttons, and only those in the viewport are measured in full.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { CONTROL } from '../../dom/controls.js';
import { linesOf } from '../../dom/lines.js';
import { eventPath, isElement, selfAndAncestors } from '../../dom/tree/ancestors.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isOpaque } from '../layer/colour.js';
import { adoptButtonStyles } from './button.js';
import { findFreeSpot, type Rect } from './free-spot.js';
import styles from './expand-placement.css?inline';

export interface Placement {
  target: HTMLElement;
  /** What the button follows as a sibling. Without it, the button is in the target's corner. */
  frame?: HTMLElement;
  onlyOnOverflow: boolean;
  /** The target's size when it was last measured, and whether it was in the viewport. */
  size?: string;
  isVisible?: boolean;
  /** Says whether content with a z-index, such as a map's panes, could cover the button. */
  onplace(hasRaisedContent: boolean): void;
  /** The button is not in the document. */
  onlost?(): void;
}

const INSET = 8;
/** How many nodes are looked at, each way from the start of a target. */
const MOST_NODES = 200;
/** A taller control or picture is a surface, which loses nothing to a button on it. */
const TALLEST_OBSTACLE = 72;
const CONTROL_OR_ICON = `${CONTROL},svg`;
const POPUP =
  '[role$=dialog],[role=menu],[role=listbox],[aria-haspopup]:not([data-fullpage-button])';

const placements = new Map<HTMLElement, Placement>();
let observers: [ResizeObserver, IntersectionObserver] | undefined;

export function adoptExpandStyles(node: Node): void {
  adoptButtonStyles(node);
  adoptStyles(node, styles);
}

export function placeExpandButton(button: HTMLElement, placement: Placement): Undo | undefined {
  // Users test their components with no layout. jsdom has no observers, and happy-dom idle ones.
  if (!globalThis.ResizeObserver || !globalThis.IntersectionObserver || !document.getAnimations)
    return;
  const { target } = placement;
  observers ??= [new ResizeObserver(followSizes), new IntersectionObserver(oncrossing)];
  placements.set(button, placement);
  for (const observer of observers) observer.observe(target);
  return () => {
    placements.delete(button);
    for (const observer of observers!) observer.unobserve(target);
  };
}

/** For the corner that `<FullPage>` and `<full-page>` have inside them. */
export function keepCornerFree(corner: HTMLElement, onlyOnOverflow: boolean): Undo {
  const target = corner.parentElement!;
  let isInUse = false;

  function onenter(event: FocusEvent | PointerEvent): void {
    const from = event.relatedTarget as Node;
    // A button, also a nested card's, must not move from under a pointer that is about to press it.
    if (eventPath(event).some((node) => placements.has(node as HTMLElement))) return;
    if (target.contains(from) && !corner.contains(from)) return;
    isInUse = true;
    if (placements.has(corner)) measure(corner, placements.get(corner)!)?.();
  }

  // Isolating the element would trap its menus and dialogs under the page's other boxes. So once
  // one may appear, it is isolated only if its content would cover a button with a low z-index.
  function onplace(hasRaisedContent: boolean): void {
    isInUse ||= !!target.querySelector(POPUP);
    corner.toggleAttribute('data-fullpage-low', isInUse && !hasRaisedContent);
  }

  adoptExpandStyles(corner);
  return undoAll(
    placeExpandButton(corner, { target, onlyOnOverflow, onplace }),
    listen(target, 'pointerover', onenter, true),
    listen(target, 'focusin', onenter, true),
  );
}

/** A new target is reported too, which the other observer has just had measured. */
function oncrossing(entries: IntersectionObserverEntry[]): void {
  const areIn = new Map(entries.map(({ target, isIntersecting }) => [target, isIntersecting]));
  if ([...placements.values()].some(({ target, isVisible }) => areIn.get(target) === !isVisible))
    updatePlacements();
}

function sizeOf(target: Element): string {
  if (target.hasAttribute('data-fullpage')) return 'open';
  const { width, height } = target.getBoundingClientRect();
  return [width, height, target.clientWidth, target.clientHeight].join();
}

export function followSizes(): void {
  if ([...placements.values()].some(({ target, size }) => size !== sizeOf(target)))
    updatePlacements();
}

/** Measures all before it changes any, so that the page is laid out once. */
export function updatePlacements(): void {
  for (const apply of [...placements].map((entry) => measure(...entry))) apply?.();
}

export const clips = (element: Element): boolean =>
  /auto|scroll|hidden|clip/.test(getComputedStyle(element).overflow);

const overflows = (box: Element): boolean =>
  box.scrollWidth > box.clientWidth + 1 || (box.scrollHeight > box.clientHeight + 1 && clips(box));

/** Gives the function that moves the button, if it has to be moved. */
function measure(button: HTMLElement, placement: Placement): (() => void) | undefined {
  const { target, frame, onlyOnOverflow } = placement;
  const parent = button.parentElement;
  const size = sizeOf(target);
  if (!parent && size !== 'open') return placement.onlost;
  const box = target.getBoundingClientRect();
  const isVisible = box.width > 0 && box.bottom > 0 && box.top < innerHeight;
  const isKnown = !isVisible && !placement.isVisible && size === placement.size;
  Object.assign(placement, { size, isVisible });
  if (!parent || isKnown || size === 'open') return;

  const sign = getComputedStyle(parent).direction === 'rtl' ? -1 : 1;
  const mirror = ({ left, top, right, bottom }: Rect): Rect =>
    sign > 0 ? { left, top, right, bottom } : { left: -right, top, right: -left, bottom };
  const rectOf = (element: Element): Rect => mirror(element.getBoundingClientRect());
  const [outer, area, now] = [frame ?? target, parent, button].map(rectOf);
  // Under a transform or a zoom, the viewport's pixels are not the button's.
  const scale = (now.bottom - now.top) / button.offsetHeight || 1;
  const shift = button.style.getPropertyValue('--fullpage-shift') || '0 0';
  const [across, down] = shift.split(' ').map((length) => parseFloat(length) * scale);
  const home = { right: now.right - across * sign, top: now.top - down };
  const right = frame ? Math.min(mirror(box).right, outer.right, area.right) - INSET : home.right;
  const top = frame ? outer.top + INSET : home.top;
  const [left, bottom] = [right - now.right + now.left, top + now.bottom - now.top];

  const nodes = isVisible ? nodesNear(target, button) : [];
  const texts = nodes.filter((node) => node instanceof Text && node.data.trim());
  const boxes = nodes.filter(isElement);
  const controls = boxes.filter((node) => node.matches(CONTROL_OR_ICON) && !node.contains(target));
  const obstacles = [
    // A line counts from the far left: scrolled sideways, it would pass under the button.
    ...texts.flatMap(linesOf).map((line) => ({ ...mirror(line), left: -Infinity })),
    ...controls.map(rectOf),
  ].filter((rect) => rect.bottom > rect.top && rect.bottom - rect.top <= TALLEST_OBSTACLE);
  const limits = { ...area, top: isVisible ? clipTopOf(parent) : top };
  const [x, y] = findFreeSpot({ left, top, right, bottom }, obstacles, limits);

  const isWanted =
    !onlyOnOverflow || [target, frame ?? target.lastElementChild ?? target].some(overflows);
  const variables = {
    shift: [sign * (right + x - home.right), top + y - home.top]
      .map((length) => `${Math.round(length / scale)}px`)
      .join(' '),
    visibility: box.width && isWanted ? '' : 'hidden',
    surface: surfaceOf(target, texts[0]) ?? '',
  };
  const hasRaised = boxes.some((box) => isRaisedIn(target, box));
  return () => {
    for (const [name, value] of Object.entries(variables))
      button.style.setProperty(`--fullpage-${name}`, value);
    if (isVisible) placement.onplace(hasRaised);
  };
}

/** Above this, a child of `parent` is clipped, or cannot be scrolled to. */
function clipTopOf(parent: Element): number {
  const clipper = selfAndAncestors(parent).find((box) => clips(box) && !box.matches('html'));
  return clipper ? clipper.getBoundingClientRect().top - clipper.scrollTop : -scrollY;
}

/** From the target's start on, then before it, and then the controls that CSS may have put there. */
function nodesNear(target: Element, button: Element): Node[] {
  const walker = document.createTreeWalker(target.getRootNode());
  const nodes: Node[] = [];
  for (const step of ['nextNode', 'previousNode'] as const) {
    walker.currentNode = target;
    for (let left = MOST_NODES; left-- && walker[step]();) nodes.push(walker.currentNode);
  }
  // A code block's copy button is often its last child, or its next sibling.
  for (const box of [target, button.nextElementSibling ?? target])
    nodes.push(box, ...[...box.querySelectorAll(CONTROL_OR_ICON)].slice(0, MOST_NODES));
  return nodes.filter((node) => !button.contains(node));
}

/** The colour behind the target's first text, but not that of a badge. */
const surfaceOf = (target: HTMLElement, text?: Node): string | undefined =>
  selfAndAncestors(text && target.contains(text) ? text.parentElement! : target)
    .filter(
      (box) => box.contains(target) || (box as HTMLElement).offsetWidth > target.offsetWidth / 2,
    )
    .map((box) => getComputedStyle(box).backgroundColor)
    .find(isOpaque);

/** What hangs out of the target is a popup, which may well cover the button. */
const isRaisedIn = (target: Element, box: Element): boolean =>
  box !== target &&
  target.contains(box) &&
  +getComputedStyle(box).zIndex > 0 &&
  box.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true }) &&
  box.getBoundingClientRect().bottom <= target.getBoundingClientRect().bottom + 1;
