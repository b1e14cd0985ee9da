import { forceStyles } from '../../dom/hold-styles.js';
import {
  flowChildren,
  hasFlowContent,
  linesOfText,
  measurerIn,
} from '../../dom/measuring/measure.js';
import { renderedChildren } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';

const clips = (overflow: string): boolean => /hidden|clip/.test(overflow);
const overflowsAcross = (box: Element): boolean => box.scrollWidth > box.clientWidth + 1;
const overflowsDown = (box: Element): boolean => box.scrollHeight > box.clientHeight + 1;

/** Lets whatever is too long for its box in the open element be scrolled, from its very start. */
export class Scrollbars {
  #element: HTMLElement;
  #undos = new UndoMap<Element | string>();
  /** Boxes that would clip their content, but had room for all of it. */
  #clipping: Element[];
  #wasCutAcross: boolean;
  /** The open element's own `overflow`, across and down. */
  #own?: string[];

  /** Create it while the element is in the page. `boxes` are those that show in it. */
  constructor(element: HTMLElement, boxes: Element[]) {
    this.#element = element;
    this.#wasCutAcross = overflowsAcross(element);
    this.#clipping = boxes.filter(
      (box) => clips(getComputedStyle(box).overflowY) && !overflowsDown(box),
    );
  }

  update(): void {
    const element = this.#element;
    const { overflowX, overflowY, justifyContent, alignItems } = getComputedStyle(element);
    const own = (this.#own ??= [overflowX, overflowY]);
    const measure = measurerIn(element);
    const children = flowChildren(element);
    const [first, last] = [children[0], children.at(-1)].map((child) => child && measure(child));
    const startsAbove = !!first && first.y + element.scrollTop < -1;
    const endsBelow = !last || last.y + last.height + element.scrollTop > element.offsetHeight + 1;

    let [across, down] = own;
    if (overflowsDown(element) && (startsAbove || endsBelow) && hasFlowContent(element))
      down = 'auto';
    if (first && overflowsAcross(element) && !(this.#wasCutAcross && clips(across)))
      across = showsPastEdge(element) ? 'auto' : 'hidden';
    const overflow = `${across} ${down}`;
    this.#undos.keep(element, overflow !== own.join(' ') && overflow, () =>
      forceStyles(element, { overflow }),
    );
    if (startsAbove) {
      const styles = { 'justify-content': safe(justifyContent), 'align-items': safe(alignItems) };
      this.#undos.keep('alignment', true, () => forceStyles(element, styles));
    }
    for (const box of this.#clipping) {
      // A box that holds a chart is cut only until the chart has followed it.
      if (overflowsDown(box) && hasFlowContent(box) && !box.querySelector('canvas'))
        this.#undos.keep(box, true, () => forceStyles(box, { overflow: 'hidden auto' }));
    }
  }

  release: Undo = this.#undos.clear;
}

/** Centred content that is too long sticks out at both ends, and its start cannot be scrolled to. */
const safe = (alignment: string): string => alignment.replace(/^(center|end|flex-end)$/, 'safe $1');

/** False if all that overflows sideways is hidden, as a tooltip or a closed menu is. */
function showsPastEdge(element: HTMLElement): boolean {
  const measure = measurerIn(element);
  const holdsOverflow = (box: Element): boolean =>
    (overflowsAcross(box) || !box.clientWidth) &&
    (linesOfText(box).some(isOutside) || renderedChildren(box).some(isPastEdge));
  function isPastEdge(box: Element): boolean {
    const { visibility, opacity, overflowX } = getComputedStyle(box);
    if (visibility === 'hidden' || opacity === '0') return false;
    return isOutside(box) || (overflowX === 'visible' && holdsOverflow(box));
  }
  function isOutside(subject: Element | DOMRect): boolean {
    const { x, width } = measure(subject);
    const left = x + element.scrollLeft - element.clientLeft;
    return width > 0 && (left < -1 || left + width > element.clientWidth + 1);
  }
  return holdsOverflow(element);
}
