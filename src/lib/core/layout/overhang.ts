import { px, type Box } from '../../dom/measuring/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { flowChildren, hasFlowContent, measurerIn } from '../../dom/measuring/layout.js';
import { renderedChildren } from '../../dom/outside.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { forceStyles } from '../styles/force-styles.js';

/** How many boxes inside are looked at, outermost first. */
const MOST_BOXES = 120;
/** A box that reaches farther than this over an edge, in pixels, was put out of sight on purpose. */
const FARTHEST = 160;

const clips = (overflow: string): boolean => /hidden|clip/.test(overflow);

/** Keeps what could be seen or scrolled to in the closed element within reach in the open one. */
export class Overhang {
  #element: HTMLElement;
  #undos = new UndoMap<Element | string>();
  /** Boxes that reached over the closed element's edge, and showed there. */
  #overhanging: Element[] = [];
  /** Boxes that would clip their content, but had room for all of it. */
  #clipping: Element[] = [];
  #wasCutAcross: boolean;

  /** Create it while the element is in the page. */
  constructor(element: HTMLElement) {
    this.#element = element;
    this.#wasCutAcross = element.scrollWidth > element.clientWidth + 1;
    if (isHidden(element) || element.matches('svg,table')) return;
    const measure = measurerIn(element);
    const showsOverhang = getComputedStyle(element).overflow === 'visible';
    const queue = renderedChildren(element).slice(0, MOST_BOXES);
    for (const node of queue) {
      const { display, position, visibility, opacity, overflow, overflowY } =
        getComputedStyle(node);
      if (display === 'none' || position === 'fixed' || visibility === 'hidden' || opacity === '0')
        continue;
      const farthest = Math.max(...this.#overhangOf(measure(node)));
      if (showsOverhang && farthest > 1 && farthest < FARTHEST) this.#overhanging.push(node);
      if (clips(overflowY) && node.scrollHeight <= node.clientHeight + 1) this.#clipping.push(node);
      const isOpen = overflow === 'visible' && !node.matches('svg,table');
      if (isOpen)
        queue.push(...renderedChildren(node).slice(0, Math.max(0, MOST_BOXES - queue.length)));
    }
  }

  /** Pads the element for what overhangs in its flow, and moves in what is placed absolutely. */
  bringIn(): void {
    const element = this.#element;
    this.#undos.undo('padding');
    this.#undos.undo('shifts');
    if (!this.#overhanging.length) return;
    const before = this.#measureOverhangs();
    // Nothing can be scrolled to above or before the start. What is below the end can.
    const extra = [0, 1, 2, 3].map((side) =>
      side === 2 ? 0 : Math.max(0, ...before.map((overhang) => overhang[side])),
    );
    const { paddingTop, paddingRight, paddingBottom, paddingLeft } = getComputedStyle(element);
    const padding = [paddingTop, paddingRight, paddingBottom, paddingLeft].map((own, side) =>
      px(parseFloat(own) + (extra[side] && extra[side] + 8)),
    );
    if (extra.some(Boolean))
      this.#undos.replace('padding', () => forceStyles(element, { padding: padding.join(' ') }));
    this.#undos.replace('shifts', () => this.#shiftAbsoluteBoxes());
  }

  /** Lets whatever is now too long for its box be scrolled, from its very start. */
  allowScrolling(): void {
    const element = this.#element;
    const { overflowX, overflowY, justifyContent, alignItems } = getComputedStyle(element);
    const measure = measurerIn(element);
    const children = flowChildren(element);
    const [first, last] = [children[0], children.at(-1)].map((child) => child && measure(child));
    const startsAbove = !!first && first.y + element.scrollTop < -1;
    const isTooLong =
      element.scrollHeight > element.clientHeight + 1 &&
      (!last || startsAbove || last.y + last.height > element.offsetHeight + 1);
    const isTooWide =
      !this.#wasCutAcross && !!first && element.scrollWidth > element.clientWidth + 1;
    const scrolls = (overflow: string): boolean => /auto|scroll/.test(overflow);

    if (
      (isTooLong && !scrolls(overflowY) && hasFlowContent(element)) ||
      (isTooWide && !scrolls(overflowX))
    ) {
      const overflow = `${this.#wasCutAcross && clips(overflowX) ? 'hidden' : 'auto'} auto`;
      this.#undos.keep(element, true, () => forceStyles(element, { overflow }));
    }
    if (startsAbove) {
      const styles = { 'justify-content': safe(justifyContent), 'align-items': safe(alignItems) };
      this.#undos.keep('alignment', true, () => forceStyles(element, styles));
    }
    for (const box of this.#clipping) {
      const isCut = box.scrollHeight > box.clientHeight + 1 && hasFlowContent(box);
      // A box that holds a chart is cut only until the chart has followed it.
      if (isCut && !box.querySelector('canvas'))
        this.#undos.keep(box, true, () => forceStyles(box, { overflow: 'hidden auto' }));
    }
  }

  release: Undo = this.#undos.clear;

  /** By how much a box reaches over each edge of the element's padding box, clockwise from the top. */
  #overhangOf({ x, y, width, height }: Box): number[] {
    const { clientLeft, clientTop, clientWidth, clientHeight, scrollLeft, scrollTop } =
      this.#element;
    if (!width || !height) return [0, 0, 0, 0];
    const [left, top] = [x + scrollLeft - clientLeft, y + scrollTop - clientTop];
    return [-top, left + width - clientWidth, top + height - clientHeight, -left];
  }

  #measureOverhangs(): number[][] {
    const measure = measurerIn(this.#element);
    return this.#overhanging.map((node) =>
      this.#overhangOf(measure(node)).map((length) =>
        length > 1 && length < FARTHEST ? length : 0,
      ),
    );
  }

  #shiftAbsoluteBoxes(): Undo {
    const overhangs = this.#measureOverhangs();
    const shifts = this.#overhanging.map((node, index) => {
      const [top, right, bottom, left] = overhangs[index];
      const isAbsolute = getComputedStyle(node).position === 'absolute';
      const translate = `${px(left - right)} ${px(top - bottom)}`;
      return isAbsolute && holdStyles(node, { translate, composite: 'add' });
    });
    return undoAll(...shifts);
  }
}

/** Centred content that is too long sticks out at both ends, and its start cannot be scrolled to. */
const safe = (alignment: string): string => alignment.replace(/^(center|end|flex-end)$/, 'safe $1');
