// Keeps a closed element's corner button off its controls. One observer and one set of listeners
// serve every such element, and none is measured before it comes into sight.
import { overlaps, px, type Box } from '../../dom/measuring/geometry.js';
import { measurerIn } from '../../dom/measuring/measure.js';
import { eventPath, renderedChildren } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { findCornerShift, shiftOf } from './corner-shift.js';

const POPUP =
  '[role=dialog],[role=alertdialog],[role=menu],[role=listbox],[aria-haspopup]:not([data-fullpage-opener])';
const MOST_BOXES = 150;

/** Each element's corner. */
const corners = new Map<Element, HTMLElement>();
const inSight = new Set<Element>();
let observer: IntersectionObserver | undefined;
let stopWatching: Undo | undefined;

export function keepCornerFree(corner: HTMLElement): Undo {
  const element = corner.parentElement;
  // jsdom, where users test their components, has no layout.
  if (!element || !globalThis.IntersectionObserver) return undoAll();
  if (!corners.size) stopWatching = watch();
  corners.set(element, corner);
  observer!.observe(element);
  return () => {
    observer!.unobserve(element);
    corners.delete(element);
    inSight.delete(element);
    if (!corners.size) stopWatching!();
  };
}

function watch(): Undo {
  const current = (observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && corners.has(target)) inSight.add(target);
      else inSight.delete(target);
    }
    update(entries.map(({ target }) => target));
  }));
  const onarrive = (event: PointerEvent | FocusEvent): void => {
    const from = event.relatedTarget as Node | null;
    update(
      eventPath(event).filter((node) => !node.contains(from)),
      true,
    );
  };
  return undoAll(
    () => current.disconnect(),
    listen(window, 'resize', () => update([...inSight])),
    listen(window, 'pointerover', onarrive, true),
    listen(window, 'focusin', onarrive, true),
  );
}

/** All are measured before any is changed, so that the page is laid out once. */
function update(candidates: Element[], isInUse = false): void {
  const elements = candidates.filter(
    (node) => inSight.has(node) && !node.hasAttribute('data-fullpage'),
  ) as HTMLElement[];
  const results = elements.map((element) => {
    const corner = corners.get(element)!;
    const box = unshiftedBox(element, corner);
    // Isolating the element would trap its menus and dialogs under the page's other boxes. So once
    // one may appear, it is isolated only if something in it would cover a button that lies low.
    const mayPopUp =
      isInUse || corner.hasAttribute('data-fullpage-low') || !!element.querySelector(POPUP);
    return {
      corner,
      shift: findShift(element, corner, box),
      isLow: mayPopUp && !hasRaisedContent(element, corner, box),
    };
  });
  for (const { corner, shift, isLow } of results) {
    corner.toggleAttribute('data-fullpage-low', isLow);
    if (shift || corner.style.length) corner.style.setProperty('--fullpage-shift', shift ?? 'none');
  }
}

function unshiftedBox(element: HTMLElement, corner: HTMLElement): Box {
  const box = measurerIn(element)(corner);
  const [x, y] = shiftOf(corner);
  return { ...box, x: box.x - x, y: box.y - y };
}

/** Along the edge, or else just below the controls. Making room would move the page. */
function findShift(element: HTMLElement, corner: HTMLElement, box: Box): string | undefined {
  const { covered, shift } = findCornerShift(element, corner, box, {
    avoids: ({ isControl }) => isControl,
    mostRise: 0,
  });
  if (shift || !covered.length) return shift;
  const below = Math.max(...covered.map(({ y, height }) => y + height));
  return below + box.height <= element.offsetHeight ? `0 ${px(below - box.y)}` : undefined;
}

/** Whether something at the corner has a z-index, as the panes of a map have. */
function hasRaisedContent(element: HTMLElement, corner: HTMLElement, box: Box): boolean {
  const measure = measurerIn(element);
  const queue = renderedChildren(element).slice(0, MOST_BOXES);
  for (const node of queue) {
    const own = measure(node);
    const { display, position, zIndex } = getComputedStyle(node);
    const isElsewhere = own.width > 0 && own.height > 0 && !overlaps(own, box);
    if (node === corner || isElsewhere || display === 'none' || position === 'fixed') continue;
    // What hangs out of the element is a popup, which may well cover the button.
    if (+zIndex > 0 && own.y + own.height <= element.offsetHeight + 1) return true;
    queue.push(...renderedChildren(node).slice(0, Math.max(0, MOST_BOXES - queue.length)));
  }
  return false;
}
