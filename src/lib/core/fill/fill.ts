import { flowChildren, measurerIn, watchSize } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { FullpageOptions } from '../types.js';
import { findLoneMedia } from '../layout/lone-media.js';
import { checkFill } from './check-fill.js';
import { hideScrollbars, prepareParts, useNaturalHeight } from './choose-boxes.js';
import { ClosedParts } from './closed-parts.js';
import { findParts, followRedraw } from './find-parts.js';
import { innermostOf, type Part } from './part.js';
import { isScaled, promptRemeasure } from './remeasure.js';
import { shareHeight } from './share-height.js';
import { widen } from './widen.js';

// It comes with this code, since an element that needs the one has mostly fetched the other.
export { bringIn } from '../layout/bring-in.js';

type FillOption = NonNullable<FullpageOptions['fill']>;

export interface FillOwner {
  option(): FillOption;
  /** Measures the element as it is when closed. */
  withoutPhase(measure: () => void): void;
  /** Trying out heights can leave a scroller with nothing to scroll for a moment. */
  saveScroll(): Undo;
  /** Asks for another `update()`. */
  retry(): void;
}

/** Gives an open element's spare height to what it is there for, and takes back what did harm. */
export class Fill {
  /** Whether what overflows now is expected to fit soon. */
  isAwaitingWidgets = false;
  /** Nothing until there has been a part. */
  closedParts?: ClosedParts;
  #element: HTMLElement;
  #owner: FillOwner;
  /** What the parts were last looked for by. */
  #option?: FillOption;
  /** What was found in the page, until it has been tried in the open element. */
  #found?: Part[];
  #parts: Part[] = [];
  /** Drawings for which the page has a rule of its own under `[data-fullpage]`. */
  #sizedByPage = new Set<Element>();
  #undos = new UndoMap();
  #watches = new UndoMap();
  /** Changes whenever there are other boxes to watch. */
  #generation = 1;
  #wasResizedInFlight = false;
  /** The layout that the parts were last sized for. */
  #sizedFor = '';

  /** Best created while the element is in the page. Later, it takes the sizes that it finds for those. */
  constructor(element: HTMLElement, owner: FillOwner) {
    this.#element = element;
    this.#owner = owner;
    if (element.hasAttribute('data-fullpage-box')) return;
    const parts = (this.#found = findLoneMedia(element) ? [] : findParts(element, owner.option()));
    this.#option = owner.option();
    if (!parts.length) return;
    owner.withoutPhase(() => {
      for (const part of parts) {
        const box = innermostOf(part);
        const change = measurerIn(element)(box).height - part.closed.get(box)!.height;
        if (Math.abs(change) > 1) this.#sizedByPage.add(part.drawing);
      }
    });
  }

  /** Says whether the parts have another size now. */
  update(): boolean {
    const element = this.#element;
    const hasResized = this.#sizeParts();
    this.#watches.keep('sizes', this.#generation, () => this.#watch());
    this.#watches.keep('arrival', element.matches('[data-fullpage=open]'), () =>
      promptRemeasure(element, this.#wasResizedInFlight),
    );
    return hasResized;
  }

  release: Undo = () => undoAll(this.#undos.clear, this.#watches.clear)();

  /** The room changes with the size of the parts, and of all that is beside the way to them. */
  #boxesThatMatter(): HTMLElement[] {
    const parents = new Set([this.#element, ...this.#parts.flatMap(({ wrappers }) => wrappers)]);
    const children = [...parents].flatMap(flowChildren) as HTMLElement[];
    return [...this.#parts.map(({ drawing }) => drawing), ...children];
  }

  /** While this stays the same, sizing the parts again would come to the same. */
  #describeLayout(): string {
    const boxes = [this.#element, ...this.#boxesThatMatter()];
    return JSON.stringify([
      this.#generation,
      this.#parts.map(({ attempt }) => attempt),
      boxes.map((box) => [box.offsetTop, box.clientWidth, box.clientHeight, box.scrollHeight]),
    ]);
  }

  #watch(): Undo | undefined {
    const onresize = (): void => {
      this.#wasResizedInFlight ||= isScaled(this.#element);
      this.#owner.retry();
    };
    // A drawing may be put into a wrapper whose size we hold.
    const arrivals = new MutationObserver(
      () => this.#parts.every(({ drawing }) => drawing.isConnected) || this.#owner.retry(),
    );
    for (const { wrappers } of this.#parts)
      if (wrappers.length) arrivals.observe(wrappers.at(-1)!, { childList: true });
    const stopWatching = watchSize(this.#boxesThatMatter(), onresize, { box: 'border-box' });
    return undoAll(stopWatching, () => arrivals.disconnect());
  }

  #sizeParts(): boolean {
    const before = this.#sizes();
    const found = this.#found ?? this.#findAgainIfGone();
    this.#found = undefined;
    if (found && !found.length) this.#parts = [];
    if (!found?.length && !this.#parts.length) return false;
    if (!found && this.#describeLayout() === this.#sizedFor) return false;

    const restoreScroll = this.#owner.saveScroll();
    if (found) this.#adopt(found);
    const parts = this.#parts.filter(isInPlace).filter(({ attempt }) => attempt.shape !== 'leave');
    const fits = this.#resize(parts);
    restoreScroll();

    const sizes = this.#sizes();
    const trial = parts.length && JSON.stringify([sizes, parts.map(({ attempt }) => attempt)]);
    this.#undos.keep('check', trial, () => this.#check(parts, fits));
    this.#sizedFor = this.#describeLayout();
    return sizes !== before;
  }

  /** Content may come after opening, or be swapped by a tab. Gives nothing if the parts still hold. */
  #findAgainIfGone(): Part[] | undefined {
    const element = this.#element;
    const parts = this.#parts;
    const fill = this.#owner.option();
    const drawings = parts.map(({ drawing }) => drawing);
    const isCurrent = parts.length > 0 && parts.every((part) => followRedraw(part, parts));
    if (parts.some(({ drawing }, index) => drawing !== drawings[index])) this.#generation++;
    const hasNoRoom = !parts.length && element.scrollHeight > element.clientHeight;
    const isSameOption =
      fill === this.#option || (typeof fill === 'function' && typeof this.#option === 'function');
    if (isSameOption && (isCurrent || hasNoRoom)) return;
    this.#option = fill;
    this.#undos.clear();
    if (element.hasAttribute('data-fullpage-lone')) return [];
    // As on the page, a part's share is of the content, and not of the room.
    const release = undoAll(this.#owner.saveScroll(), useNaturalHeight(element));
    const found = findParts(element, fill);
    release();
    return found;
  }

  #adopt(found: Part[]): void {
    const wanted = found.filter(({ drawing }) => !this.#sizedByPage.has(drawing));
    const parts = wanted.length ? prepareParts(this.#element, wanted) : [];
    if (parts.length || this.#parts.length) this.#generation++;
    this.#parts = parts;
    for (const part of parts) (this.closedParts ??= new ClosedParts()).add(part);
  }

  /** Says whether all will be in view. */
  #resize(parts: Part[]): boolean {
    const element = this.#element;
    this.#undos.undo('sizes');
    // What already follows the element's height is the page's to size.
    const isPagesOwn =
      parts.every(({ followsElement }) => followsElement) &&
      (!parts.length || element.scrollHeight <= element.clientHeight + 1);
    const { fits, release } = isPagesOwn
      ? { fits: true, release: undoAll(...parts.map((part) => widen(element, part))) }
      : shareHeight(element, parts);
    this.#undos.replace('sizes', () => release);
    return fits;
  }

  #check(parts: Part[], fits: boolean): Undo {
    const element = this.#element;
    const { retry } = this.#owner;
    // A scrollbar that came and went with an attempt would have the widget draw twice more.
    this.isAwaitingWidgets = fits && parts.some(({ attempt }) => !attempt.sizesDrawing);
    const stopWaiting = undoAll(
      this.isAwaitingWidgets && hideScrollbars(element),
      () => (this.isAwaitingWidgets = false),
    );
    const done = (): void => {
      stopWaiting();
      if (element.scrollHeight > element.clientHeight) retry();
    };
    return undoAll(stopWaiting, checkFill(element, parts, { retry, done }));
  }

  #sizes(): string {
    return this.#parts
      .map(innermostOf)
      .map((box) => [box.clientWidth, box.clientHeight])
      .join();
  }
}

/** False while a player covers the window by its own means. */
const isInPlace = ({ closed }: Part): boolean =>
  [...closed.keys()].every((box) => getComputedStyle(box).position !== 'fixed');
