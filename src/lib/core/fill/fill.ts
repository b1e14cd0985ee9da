// The chunk for elements that hold more than a few lines of text.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import {
  keepScrollPositions,
  restoreScrollPosition,
  saveScrollPositions,
  type ScrollPosition,
} from '../../dom/measuring/scroll-position.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { styleBlock } from '../layout/blocks.js';
import { bringIn, findOverhanging } from '../layout/overhang.js';
import { findShownBoxes } from '../layout/shown-boxes.js';
import { Scrollbars } from '../layout/scrollbars.js';
import { raiseStickyBars } from '../layout/sticky-bars.js';
import { Widgets } from '../layout/widgets.js';
import { Sizer, type FillOwner } from './sizer.js';
import styles from './fill.css?inline';

export { findTrap } from '../layout/trapped.js';

export const adoptFillStyles = (node: Node): void => adoptStyles(node, styles);

/** Lays out an open element's content. Best created while the element is in the page. */
export class Fill {
  readonly sizer: Sizer;
  #element: HTMLElement;
  #widgets: Widgets;
  #undos = new UndoMap<string | object>();
  #scrollbars!: Scrollbars;
  /** These three are as they were in the page. */
  #shown!: Element[];
  #overhanging!: Element[];
  #scroll: ScrollPosition[] = [];

  constructor(element: HTMLElement, owner: FillOwner) {
    this.#element = element;
    adoptFillStyles(element);
    this.#widgets = new Widgets(element);
    this.sizer = new Sizer(element, owner);
  }

  /** Call it each time that the element is about to leave the page. */
  start(): void {
    const element = this.#element;
    this.#shown = findShownBoxes(element);
    this.#overhanging = findOverhanging(element, this.#shown);
    this.#scrollbars = new Scrollbars(element, this.#shown);
    this.#scroll = saveScrollPositions(element);
    this.#widenRows();
  }

  /** What may change the element's padding, and so has to come before the exit button is placed. */
  updateEdges(isStyled: boolean, showsOverhang: boolean): void {
    const element = this.#element;
    this.#widgets.check();
    this.#widenRows();
    styleBlock(element, this.#undos, isStyled);
    this.#undos.keep(
      'overhang',
      showsOverhang && this.#overhanging.length && `${element.offsetWidth} ${element.offsetHeight}`,
      () => bringIn(element, this.#overhanging),
    );
  }

  updateSizes(): void {
    this.sizer.update();
    if (!this.sizer.isAwaitingWidgets) this.#scrollbars.update();
    this.#undos.keep('sticky', true, () => raiseStickyBars(this.#element, this.#shown));
    this.#undos.keep(
      'scroll',
      true,
      () => void this.#scroll.forEach((it) => restoreScrollPosition(it)),
    );
    this.#widgets.check();
  }

  /** `lower` puts the element back in the page. */
  stop(lower: () => void): void {
    const restoreScroll = keepScrollPositions(this.#element, this.#scroll);
    this.#widgets.check();
    undoAll(lower, this.#undos.clear, this.sizer.release, this.#scrollbars.release)();
    restoreScroll();
    this.#widgets.check();
  }

  #widenRows(): void {
    const row = this.#element.matches('table') && (this.#element as HTMLTableElement).rows[0];
    this.#undos.keep('rows', row, () => borrowAttribute(row as Element, 'data-fullpage-wide-row'));
  }
}

/** `max-height: 100%` limits nothing in a parent of automatic height, and a virtual list renders every row. */
export function limitScrollers(boxes: Element[], undos: UndoMap<string | object>): void {
  for (const box of boxes) {
    if (box.clientHeight > innerHeight && getComputedStyle(box).maxHeight.endsWith('%'))
      undos.keep(box, true, () => holdStyles(box, { height: '100vh' }));
  }
}
