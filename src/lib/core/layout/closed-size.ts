// For content that a script sizes in pixels, and that so follows its box late: charts and maps.
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px, type Size } from '../../dom/geometry.js';
import { layoutSizeOf } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';

/** How many frames content gets to shrink before its size is taken to be meant. */
const MAX_FRAMES = 30;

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

/**
 * The size that an element had when closed. A chart that is still window-sized props its grid
 * column open, sees no change, and so stays large, unless the element is held to that size.
 */
export class ClosedSize {
  content?: ShrinkingContent;
  #element: HTMLElement;
  #size!: Size;
  #scrollWidth!: number;
  #release?: Undo;

  constructor(element: HTMLElement) {
    this.#element = element;
    this.measure();
  }

  measure(): void {
    this.#size = layoutSizeOf(this.#element);
    this.#scrollWidth = this.#element.scrollWidth;
  }

  /** Holds the element to its closed size if it would have another. Says whether it would. */
  enforce(): boolean {
    const element = this.#element;
    const { width, height } = this.#size;
    this.release();
    const now = layoutSizeOf(element);
    const differs = Math.abs(now.width - width) > 0.5 || Math.abs(now.height - height) > 0.5;
    if (!width || !(differs || (this.content && this.#isTooLarge()))) return false;
    const across = px(width);
    // A scroller would lose its position.
    const clip = getComputedStyle(element).overflow === 'visible' && { overflow: 'clip' };
    this.#release = undoAll(
      holdHeight(element, height, { width: across, minWidth: across, maxWidth: across, ...clip }),
      this.content?.holdClosedSize(),
    );
    return true;
  }

  release = (): void => this.#release?.();

  /** Enforces the size on a closed element until its content has followed, and then calls `done`. */
  awaitShrinking(done: () => void): Undo {
    let frame = 0;
    const check = (framesLeft: number): void => {
      this.release();
      if (framesLeft && sizesItself(this.#element) && this.#isTooLarge() && this.enforce()) {
        frame = requestAnimationFrame(() => check(framesLeft - 1));
      } else done();
    };
    check(MAX_FRAMES);
    return undoAll(this.release, () => cancelAnimationFrame(frame));
  }

  #isTooLarge(): boolean {
    const { width, height } = layoutSizeOf(this.#element);
    const isLarger = width > this.#size.width + 1 || height > this.#size.height + 1;
    return (
      isLarger || this.#element.scrollWidth > this.#scrollWidth + 1 || !!this.content?.isTooLarge()
    );
  }
}
