import { borrowAttribute } from '../../dom/attributes.js';
import type { Framing, Point } from '../../dom/geometry.js';
import { holdStyles, reserveHold } from '../../dom/hold-styles.js';
import { boxOf, framingOf } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdBackground } from '../layer/background.js';
import { removeOwnNode } from '../layer/outside.js';
import { adoptElementStyles } from './element-styles.js';
import { forceStyles } from '../layout/force-styles.js';
import { createPlaceholder } from './placeholder.js';
import { enterTopLayer } from '../layer/top-layer.js';

const SHAPING = ['transform', 'translate', 'scale', 'rotate', 'clipPath'] as const;

type Hold = ReturnType<typeof reserveHold>;

/** An element that is either in the page's flow, or in the top layer with a placeholder for it. */
export class ElementSlot {
  readonly element: HTMLElement;
  placeholder!: HTMLElement;
  #closed!: Framing;
  /** Where the placeholder was when it was put in. */
  #placeholderStart?: Point;
  /** Takes the page's transform and clip off it, but not those of a motion under way. */
  #unshape: Hold;
  #undos = new UndoMap();

  constructor(element: HTMLElement) {
    this.element = element;
    adoptElementStyles(element);
    this.measure();
    this.#unshape = reserveHold(element);
  }

  get isLifted(): boolean {
    return !!this.#placeholderStart;
  }

  /** Takes the element's present size as its closed one. It has to be in the flow. */
  measure(): void {
    this.#closed = framingOf(this.element);
    this.placeholder = createPlaceholder(this.element);
  }

  /** The closed box as it was measured, moved by as much as the page has moved since. */
  closedBox(): Framing {
    const closed = this.#closed;
    const start = this.#placeholderStart;
    const { x, y } = boxOf(start ? this.placeholder : this.element);
    if (start) return { ...closed, x: closed.x + x - start.x, y: closed.y + y - start.y };
    return (this.#closed = { ...closed, x, y });
  }

  /** `prepare` makes its changes before the element is laid out again, so that one layout does. */
  lift(prepare: () => Undo): void {
    const { element, placeholder } = this;
    const undoPrepare = prepare();
    // A table grows with its content, and only as a block can it have the window's size and scroll.
    const isBlock =
      element.matches('table') || /^(none|contents)$/.test(getComputedStyle(element).display);
    element.after(placeholder);
    const lower = undoAll(
      () => rebalanceColumns(element),
      // Once styles are settled: WebKit otherwise forgets the space after an inline box.
      () => removeOwnNode(placeholder, 'data-fullpage-placeholder'),
      () => skipTransitions(element),
      undoPrepare,
      borrowAttribute(element, 'data-fullpage-box', isBlock ? 'block' : ''),
      enterTopLayerAsItLooks(element, this.#unshape),
    );
    this.#placeholderStart = boxOf(placeholder);
    this.#undos.replace('lift', () => lower);
    this.repaint();
  }

  lower(): void {
    this.#undos.clear();
    this.#placeholderStart = undefined;
  }

  /** Gives a see-through element the colour that the page now has behind its place. */
  repaint(): void {
    if (this.isLifted) this.#undos.replace('background', () => holdBackground(this.element));
  }
}

/** The page may have rules for popovers, which are not meant for this element. */
function enterTopLayerAsItLooks(element: HTMLElement, unshape: Hold): Undo {
  const style = getComputedStyle(element);
  const { display } = style;
  const leave = enterTopLayer(element);
  // Only where needed: in Chromium even a held `transform: none` captures fixed descendants.
  const shaping = SHAPING.filter((name) => style[name] !== 'none');
  return undoAll(
    leave,
    shaping.length > 0 && unshape(Object.fromEntries(shaping.map((name) => [name, 'none']))),
    style.display !== display && forceStyles(element, { display }),
  );
}

/** With `transition: all`, an element that is back in the page would animate from the window's size. */
function skipTransitions(element: Element): void {
  for (const animation of element.getAnimations?.() ?? []) {
    if (animation instanceof CSSTransition) animation.finish();
  }
}

/** WebKit keeps CSS columns as tall as the element was while open, until it is laid out anew. */
function rebalanceColumns(element: Element): void {
  if (!selfAndAncestors(element).some((node) => /\d/.test(getComputedStyle(node).columns))) return;
  boxOf(element);
  const release = holdStyles(element, { breakInside: 'auto', marginBottom: '1px' });
  boxOf(element);
  release();
}
