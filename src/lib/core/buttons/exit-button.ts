import { SHRINK_ICON } from '../../dom/icons.js';
import { boxOf, isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { Bounds } from '../layout/bounds.js';
import { safeAreaOf } from '../layout/safe-area.js';
import { createButton } from './button.js';
import { placeButton, showButton } from './floating-button.js';
import { cornerOf } from '../layout/obstacles.js';

export interface ExitButton {
  /** The element's next sibling: what floats, or its spacer. */
  node(): HTMLElement;
  /** What floats, or the corner of `<FullPage>`, if either is there. */
  control(): HTMLElement | null;
  /** What floats, if it shows or will once the element is lifted. */
  expected(): HTMLElement | undefined;
  /** Gives the button its name, or with `false`, rules it out. */
  configure(label: string | false, isAtRest: boolean): void;
  place(bounds: Bounds): void;
  /** Call it once the element has been placed and lifted. */
  attach(): void;
  detach: Undo;
}

/**
 * Shown while the element has no visible toggle of its own. With a toolbar, it is inside that.
 * `onchange` is called when it has come or gone by itself.
 */
export function createExitButton(
  layer: Layer,
  findToggles: () => Element[],
  onclick: () => void,
  onchange: () => void,
): ExitButton {
  const { element } = layer;
  const button = createButton('exit', SHRINK_ICON, onclick);
  /** Stands in for the button, so that the element has as many siblings without it. */
  const spacer = document.createElement('template');
  const undos = new UndoMap();
  let label: string | false = false;
  let bounds: Bounds | undefined;
  let isAtRest = false;

  /** What floats over the element: the toolbar, or else the button. */
  const floating = (): HTMLElement => layer.toolbar ?? button;
  const node = (): HTMLElement => (floating().isConnected ? floating() : spacer);
  const isWanted = (): boolean => button.isConnected || (!!label && !findToggles().length);

  function place(next: Bounds): void {
    bounds = next;
    if (floating().isConnected)
      placeButton(floating(), bounds, 'top', isRightToLeft(element) ? 'left' : 'right');
  }

  /** Says whether the button has come or gone. */
  function update(): boolean {
    if (!bounds) return false;
    const { toolbar } = layer;
    const before = node();
    const toggles = label ? findToggles() : [];
    // During the animation nothing is where it will be, so any toggle counts, and a button that shows stays.
    const isNeeded = isAtRest ? !toggles.some((toggle) => canBeSeen(toggle, element)) : isWanted();
    const isShown = !!label && isNeeded;
    undos.keep('node', `${isShown} ${!!toolbar}`, () => {
      if (isShown) toolbar?.append(button);
      if (isShown || toolbar)
        return undoAll(toolbar && (() => button.remove()), showButton(floating(), layer, element));
      element.after(spacer);
      return () => spacer.remove();
    });
    const hasChanged = node() !== before;
    if (hasChanged) place(bounds);
    undos.keep('toggles', isAtRest && toggles[0], () => watch(toggles));
    return hasChanged;
  }

  /** Notices a toggle that is removed, hidden or scrolled away, without observing the content. */
  function watch(toggles: Element[]): Undo | undefined {
    if (!globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver(() => update() && onchange());
    for (const toggle of toggles) observer.observe(toggle);
    return () => observer.disconnect();
  }

  return {
    node,
    control: () => (floating().isConnected ? floating() : cornerOf(element)),
    expected: () => (layer.toolbar || isWanted() ? floating() : undefined),
    configure(name, rests) {
      label = name;
      isAtRest = rests;
      button.ariaLabel = button.title = label || '';
      if (update()) onchange();
    },
    attach: update,
    detach() {
      bounds = undefined;
      undos.clear();
    },
    place,
  };
}

function canBeSeen(toggle: Element, element: HTMLElement): boolean {
  const { x, y, width, height } = boxOf(toggle);
  const [top, right, bottom, left] = safeAreaOf(element);
  const open = boxOf(element);
  // A test's DOM, such as jsdom, has no layout.
  if (!open.width) return true;
  const isAcross = x + width > open.x + left && x < open.x + open.width - right;
  const isDown = y + height > open.y + top && y < open.y + open.height - bottom;
  return !isHidden(toggle) && isAcross && isDown;
}
