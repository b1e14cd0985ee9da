// For content that a script sizes in pixels, and that so follows its box late: charts and maps.
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { layoutSizeOf } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';

const sizesItself = (element: Element): boolean =>
  !!element.querySelector('canvas,svg[width],[style*=width],[style*=height]');

/** Keeps a chart that is still window-sized from widening its element's place on the page. */
export function ignoreContentWidth(element: HTMLElement): Undo {
  if (!sizesItself(element)) return undoAll();
  const release = borrowAttribute(element, 'data-fullpage-measuring', 'width');
  // An element that shrinks to fit has no other source of width.
  if (!element.firstElementChild!.clientWidth) release();
  return release;
}

/** Gives a box this border-box height, whatever its own rules say. */
export function holdHeight(element: Element, height: number, more?: Keyframe): Undo {
  const length = px(height);
  const limits = { minHeight: length, maxHeight: length };
  return holdStyles(element, { boxSizing: 'border-box', height: length, ...limits, ...more });
}

/** The widgets that were given the spare height. */
export interface ShrinkingContent {
  isTooLarge(): boolean;
  holdClosedSize(): Undo;
}

export interface ClosedSize {
  content?: ShrinkingContent;
  measure(): void;
  /** Holds the element to its closed size if it would have another. Says whether it would. */
  enforce(): boolean;
  /** Enforces the size on a closed element until its content has followed, and then calls `done`. */
  awaitShrinking(done: () => void): Undo;
  release: Undo;
}

/**
 * The size that an element had when closed. A chart that is still window-sized props its grid
 * column open, sees no change, and so stays large, unless the element is held to that size.
 */
export function rememberSize(element: HTMLElement): ClosedSize {
  let width: number, height: number, scrollWidth: number;
  let stopHolding: Undo | undefined;
  const release = (): void => stopHolding?.();

  function measure(): void {
    ({ width, height } = layoutSizeOf(element));
    scrollWidth = element.scrollWidth;
  }

  function enforce(): boolean {
    release();
    const now = layoutSizeOf(element);
    const differs = Math.abs(now.width - width) > 0.5 || Math.abs(now.height - height) > 0.5;
    if (!width || !(differs || (closed.content && isTooLarge()))) return false;
    const across = px(width);
    // A scroller would lose its position.
    const clip = getComputedStyle(element).overflow === 'visible' && { overflow: 'clip' };
    stopHolding = undoAll(
      holdHeight(element, height, { width: across, minWidth: across, maxWidth: across, ...clip }),
      closed.content?.holdClosedSize(),
    );
    return true;
  }

  function awaitShrinking(done: () => void): Undo {
    /** How many frames content gets to shrink before its size is taken to be meant. */
    const MAX_FRAMES = 30;
    let stopWaiting: Undo | undefined;
    const check = (framesLeft: number): void => {
      release();
      if (framesLeft && sizesItself(element) && isTooLarge() && enforce())
        stopWaiting = afterFrames(1, () => check(framesLeft - 1));
      else done();
    };
    check(MAX_FRAMES);
    return undoAll(release, () => stopWaiting?.());
  }

  function isTooLarge(): boolean {
    const now = layoutSizeOf(element);
    const isLarger = now.width > width + 1 || now.height > height + 1;
    return isLarger || element.scrollWidth > scrollWidth + 1 || !!closed.content?.isTooLarge();
  }

  const closed: ClosedSize = { measure, enforce, awaitShrinking, release };
  measure();
  return closed;
}
