import { borrowAttribute } from '../../dom/attributes.js';
import { px, type Size } from '../../dom/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { boxOf } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';

/** How many frames content gets to shrink before its size is taken to be meant. */
const MOST_FRAMES = 24;

/** Whether the element may hold something that a script has sized in pixels. */
const sizesItself = (element: Element): boolean =>
  !!element.querySelector('canvas,svg[width],[style*=width],[style*=height]');

/** Tells content that watches only the window to measure itself again. */
export function announceResize(): void {
  dispatchEvent(new Event('resize'));
}

/** Keeps a chart that is still window-sized from widening its element's place on the page. */
export function ignoreContentWidth(element: HTMLElement): Undo {
  if (!sizesItself(element)) return undoAll();
  const release = borrowAttribute(element, 'data-fullpage-measuring');
  // An element that shrinks to fit has no other source of width.
  if (!element.firstElementChild!.clientWidth) release();
  return release;
}

/**
 * A chart that is still window-sized props its grid column open, sees no change, and so stays
 * large. This holds a landed element to `size` until its content has followed, then calls `done`.
 */
export function awaitShrinking(element: HTMLElement, size: Size, done: () => void): Undo {
  let release: Undo | undefined;
  let frame = 0;
  const check = (framesLeft: number): void => {
    release?.();
    const { width, height } = boxOf(element);
    const fits = (width < size.width + 1 && height < size.height + 1) || !sizesItself(element);
    if (fits || !framesLeft) return done();
    const [across, down] = [px(size.width), px(size.height)];
    release = holdStyles(element, {
      boxSizing: 'border-box',
      width: across,
      maxWidth: across,
      height: down,
      maxHeight: down,
      overflow: 'clip',
    });
    frame = requestAnimationFrame(() => check(framesLeft - 1));
  };
  check(MOST_FRAMES);
  return () => {
    cancelAnimationFrame(frame);
    release?.();
  };
}
