import { flowChildren, hasFlowContent, measurerIn } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';
import { forceStyles } from '../../dom/hold-styles.js';

const clips = (overflow: string): boolean => /hidden|clip/.test(overflow);
const scrolls = (overflow: string): boolean => /auto|scroll/.test(overflow);

/** Lets whatever is too long for its box in the open element be scrolled, from its very start. */
export class Scrollbars {
  #element: HTMLElement;
  #undos = new UndoMap<Element | string>();
  /** Boxes that would clip their content, but had room for all of it. */
  #clipping: Element[];
  #wasCutAcross: boolean;

  /** Create it while the element is in the page. `boxes` are those that show in it. */
  constructor(element: HTMLElement, boxes: Element[]) {
    this.#element = element;
    this.#wasCutAcross = element.scrollWidth > element.clientWidth + 1;
    this.#clipping = boxes.filter(
      (box) => clips(getComputedStyle(box).overflowY) && box.scrollHeight <= box.clientHeight + 1,
    );
  }

  update(): void {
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
}

/** Centred content that is too long sticks out at both ends, and its start cannot be scrolled to. */
const safe = (alignment: string): string => alignment.replace(/^(center|end|flex-end)$/, 'safe $1');
