// The chunk for elements that hold more than a few lines of text.
import { adoptStyles } from '../../dom/adopt-styles.js';
import {
  keepScrollPositions,
  restoreScrollPosition,
  saveScrollPositions,
  type ScrollPosition,
} from '../layout/scroll-position.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { styleBlock, widenRows } from '../layout/blocks.js';
import { bringIn, findOverhanging } from '../layout/overhang.js';
import { findShownBoxes } from '../layout/shown-boxes.js';
import { keepScrollable, raiseStickyBars } from '../layout/scrolling.js';
import { watchWidgets } from '../layout/widgets.js';
import { Sizer, type FillOwner } from './sizer.js';
import styles from './fill.css?inline';

export { limitScrollers } from '../layout/scrolling.js';
export { findTrap } from '../layout/trapped.js';

export const adoptFillStyles = (node: Node): void => adoptStyles(node, styles);

/** Lays out an open element's content. Best created while the element is in the page. */
export class Fill {
  readonly sizer: Sizer;
  #element: HTMLElement;
  #checkWidgets: () => void;
  #undos = new UndoMap<string | object>();
  #updateScrollbars!: () => void;
  /** These three are as they were in the page. */
  #shown!: Element[];
  #overhanging!: Element[];
  #scroll!: ScrollPosition[];

  constructor(element: HTMLElement, owner: FillOwner) {
    this.#element = element;
    adoptFillStyles(element);
    this.#checkWidgets = watchWidgets(element);
    this.sizer = new Sizer(element, owner);
  }

  /** Call it each time that the element is about to leave the page. */
  start(): void {
    const element = this.#element;
    this.#shown = findShownBoxes(element);
    this.#overhanging = findOverhanging(element, this.#shown);
    this.#updateScrollbars = keepScrollable(element, this.#shown, this.#undos);
    this.#scroll = saveScrollPositions(element);
    widenRows(element, this.#undos);
  }

  /** What may change the element's padding, and so has to come before the exit button is placed. */
  updateEdges(isStyled: boolean, showsOverhang: boolean): void {
    const element = this.#element;
    this.#checkWidgets();
    widenRows(element, this.#undos);
    styleBlock(element, this.#undos, isStyled);
    const boxes = showsOverhang ? this.#overhanging : [];
    const size = boxes.length && `${element.offsetWidth} ${element.offsetHeight}`;
    this.#undos.keep('overhang', size, () => bringIn(element, boxes));
  }

  updateSizes(): void {
    this.sizer.update();
    this.#updateScrollbars();
    this.#undos.keep('start', true, () => {
      const undo = raiseStickyBars(this.#element, this.#shown);
      for (const position of this.#scroll) restoreScrollPosition(position);
      return undo;
    });
    this.#checkWidgets();
  }

  /** `lower` puts the element back in the page. */
  stop(lower: () => void): void {
    const restoreScroll = keepScrollPositions(this.#element, this.#scroll);
    this.#checkWidgets();
    undoAll(lower, this.#undos.clear, this.sizer.release)();
    restoreScroll();
    this.#checkWidgets();
  }
}
