import { borrowAttribute } from '../../../dom/attributes.js';
import { isSideBySide } from '../../../dom/measuring/boxes.js';
import { flowChildren, measurerIn } from '../../../dom/measuring/layout.js';
import { findScrolled, restoreOffset } from '../../../dom/scroll-offsets.js';
import { isHidden, selfAndAncestors } from '../../../dom/tree.js';
import { UndoMap } from '../../../dom/undo-map.js';
import type { Undo } from '../../../dom/undo.js';
import type { FullpageOptions } from '../../types.js';
import { holdHeight, type ClosedParts } from '../closed-size.js';
import { findLoneMedia } from '../lone-media.js';
import { findParts, type Part } from './find-parts.js';
import { fitCanvas, widenTo } from './fit-width.js';

/** A part that is most of the element may shrink to this share of it, to keep a footer in view. */
const LEAST_SHARE = 0.4;

/** Gives an open element's spare height to what it is there for. */
export class Fill {
  /** Changes whenever `watched()` does. */
  generation = 1;
  #element: HTMLElement;
  #options: () => FullpageOptions;
  #option: FullpageOptions['fill'];
  #parts: Part[] = [];
  #closedHeights = new Map<Element, number>();
  /** Parts for which the page has a rule of its own under `[data-fullpage]`. */
  #sizedByPage = new Set<Element>();
  #heights = new UndoMap<Element>();
  #widths = new UndoMap<Element>();
  #canvases = new UndoMap<Element>();

  /** Create it while the element is in the page. `withoutPhase` measures it as it is when closed. */
  constructor(
    element: HTMLElement,
    options: () => FullpageOptions,
    withoutPhase: (measure: () => void) => void,
  ) {
    this.#element = element;
    this.#options = options;
    this.#option = options().fill;
    const parts = findLoneMedia(element) ? [] : findParts(element, this.#option);
    if (!parts.length) return;
    const heightsNow = this.#heightsOf(parts);
    withoutPhase(() => {
      this.#heightsOf(parts).forEach((height, index) => {
        this.#closedHeights.set(parts[index].box, height);
        if (Math.abs(height - heightsNow[index]) > 1) this.#sizedByPage.add(parts[index].box);
      });
    });
    this.#setParts(parts);
  }

  /** The sizes that the parts and their boxes had on the page. */
  get closedParts(): ClosedParts {
    const canvases = this.#parts.filter(({ content }) => content.matches('canvas'));
    return {
      heights: this.#closedHeights,
      canvases: new Map(canvases.map(({ content, size }) => [content, size])),
    };
  }

  /** The boxes whose change of size changes the room: the parts, and all beside the way to them. */
  watched(): Element[] {
    const parents = new Set([
      this.#element,
      ...this.#parts.flatMap(({ box }) => this.#ancestorsOf(box)),
    ]);
    return [...this.#parts.map(({ content }) => content), ...[...parents].flatMap(flowChildren)];
  }

  /** Says whether the parts have another size now. */
  update(): boolean {
    this.#findPartsIfGone();
    const parts = this.#parts;
    if (!parts.length) return false;
    const sizes = (): string => parts.map(({ box }) => [box.clientWidth, box.clientHeight]).join();
    const before = sizes();
    for (const part of parts) this.#widths.keep(part.box, true, () => widenTo(this.#element, part));
    this.#canvases.clear();
    // Trying out heights can leave a scroller with nothing to scroll for a moment.
    const scrolled = findScrolled(this.#element);
    this.#shareSpareHeight();
    scrolled.forEach(restoreOffset);
    this.#heightsOf(parts).forEach((height, index) => {
      const part = parts[index];
      if (!part.content.matches('canvas')) return;
      // Its script gives it a height to match its pixels. One of ours would stretch them.
      if (part.box === part.content) this.#heights.undo(part.box);
      this.#canvases.replace(part.content, () => fitCanvas(this.#element, part, height));
    });
    return sizes() !== before;
  }

  release: Undo = () => {
    for (const undos of [this.#canvases, this.#heights, this.#widths]) undos.clear();
  };

  /** Content may come after opening, or be swapped by a tab. */
  #findPartsIfGone(): void {
    const element = this.#element;
    const { fill } = this.#options();
    const isCurrent =
      this.#parts.length > 0 && !this.#parts.some(({ content }) => isHidden(content));
    const hasNoRoom = !this.#parts.length && element.scrollHeight > element.clientHeight;
    const isSameOption = fill === this.#option || typeof fill === 'function';
    if (isSameOption && (isCurrent || hasNoRoom)) return;
    this.#option = fill;
    this.release();
    const parts = element.hasAttribute('data-fullpage-lone') ? [] : findParts(element, fill);
    this.#heightsOf(parts).forEach((height, index) => {
      if (!this.#closedHeights.has(parts[index].box))
        this.#closedHeights.set(parts[index].box, height);
    });
    this.#setParts(parts);
  }

  #setParts(found: Part[]): void {
    const parts = found.filter(({ box }) => !this.#sizedByPage.has(box));
    if (parts.length || this.#parts.length) this.generation++;
    this.#parts = parts;
  }

  #shareSpareHeight(): void {
    const element = this.#element;
    const parts = this.#parts;
    const open = element.offsetHeight;
    this.#heights.clear();
    const own = this.#heightsOf(parts);
    const fits = element.scrollHeight <= element.clientHeight + 1;
    const natural = this.#atNaturalHeight(() => this.#heightsOf(parts));
    const isCapped = parts.some(({ box }) => getComputedStyle(box).maxHeight !== 'none');
    // What already follows the element's height is the page's to size.
    const follows = own.every((height, index) => Math.abs(height - natural[index]) > 1);
    if (follows && fits && !isCapped) return;

    const closed = parts.map(({ box }) => this.#closedHeights.get(box)!);
    const rows = this.#countRows();
    let heights = closed;
    // More than once, since a taller neighbour hides the room that a part has beside it.
    for (let round = 0; round < 3; round++) {
      const spare = this.#atNaturalHeight(() => {
        this.#holdHeights(heights);
        return open - element.offsetHeight;
      });
      if (Math.abs(spare) < 1) break;
      heights = heights.map((height) => Math.floor(height + spare / rows));
    }
    const isTooSmall = (height: number, index: number): boolean =>
      height < closed[index] && height * rows < open * LEAST_SHARE;
    if (heights.some(isTooSmall)) this.#heights.clear();
    else this.#holdHeights(heights);
  }

  /** Gives the parts these heights, and each box around them as much more as it then lacks. */
  #holdHeights(heights: number[]): void {
    this.#heights.clear();
    const paths = this.#parts.map(({ box }) => [box, ...this.#ancestorsOf(box)]);
    const gapsBefore = paths.map((path) =>
      path.slice(1).map((parent, index) => this.#gapBelow(path[index], parent)),
    );
    this.#parts.forEach(({ box }, index) =>
      this.#heights.replace(box, () => holdHeight(box, heights[index])),
    );
    paths.forEach((path, part) => {
      path.slice(1).forEach((parent, index) => {
        const before = gapsBefore[part][index];
        const lack =
          Math.min(before, this.#paddingBelow(parent)) - this.#gapBelow(path[index], parent);
        const { height } = measurerIn(this.#element)(parent);
        if (lack > 1) this.#heights.replace(parent, () => holdHeight(parent, height + lack));
      });
    });
  }

  /** From the end of what a box holds, `child` included, to its own bottom edge. */
  #gapBelow(child: Element, parent: Element): number {
    const measure = measurerIn(this.#element);
    const bottomOf = (node: Element): number => measure(node).y + measure(node).height;
    return (
      bottomOf(parent) -
      parent.scrollTop -
      Math.max(...[child, ...flowChildren(parent)].map(bottomOf))
    );
  }

  #paddingBelow(box: Element): number {
    const { paddingBottom, borderBottomWidth } = getComputedStyle(box);
    return parseFloat(paddingBottom) + parseFloat(borderBottomWidth);
  }

  #atNaturalHeight<T>(measure: () => T): T {
    const release = borrowAttribute(this.#element, 'data-fullpage-measuring', 'height');
    const result = measure();
    release();
    return result;
  }

  #countRows(): number {
    const boxes = this.#parts.map(({ box }) => measurerIn(this.#element)(box));
    return boxes.filter(
      (box, index) => !boxes.slice(0, index).some((other) => isSideBySide(box, other)),
    ).length;
  }

  #heightsOf(parts: Part[]): number[] {
    const measure = measurerIn(this.#element);
    return parts.map(({ box }) => measure(box).height);
  }

  /** The boxes between one and the element, innermost first. */
  #ancestorsOf(box: Element): Element[] {
    const path = selfAndAncestors(box);
    return path
      .slice(1, path.indexOf(this.#element))
      .filter((node) => !/^(contents|inline)$/.test(getComputedStyle(node).display));
  }
}
