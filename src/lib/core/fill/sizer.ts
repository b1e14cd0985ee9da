import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/measuring/geometry.js';
import { flowChildren, measurerIn, watchSize } from '../../dom/measuring/measure.js';
import { keepScrollPositions } from '../../dom/measuring/scroll-position.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdHeight, type ShrinkingContent } from '../layout/closed-size.js';
import { findLoneMedia } from '../layout/lone-media.js';
import type { FullpageOptions } from '../types.js';
import { hasSameRatio } from './appearance.js';
import { checkFill } from './check-fill.js';
import { chooseBoxes, hideScrollbars, useNaturalHeight } from './choose-boxes.js';
import type { FillOption } from './find-drawings.js';
import { findTargets, followReplacements } from './find-targets.js';
import { shareHeight } from './share-height.js';
import { innermostOf, sizedBoxesOf, type FillTarget } from './target.js';
import { widen } from './widen.js';

export interface FillOwner {
  options(): FullpageOptions;
  /** Measures the element with `data-fullpage` taken off, or put back if it is off. */
  withPhaseToggled(measure: () => void): void;
  update(): void;
  scheduleUpdate(): void;
}

/** Keeps an open element's fill targets sized to its spare height, as its content and size change. */
export class Sizer implements ShrinkingContent {
  /** Whether what overflows now is expected to fit soon. */
  isAwaitingWidgets = false;
  #element: HTMLElement;
  #owner: FillOwner;
  /** The option that the last search was for. */
  #option?: FillOption;
  /** What was found in the page, until it has been tried in the open element. */
  #found?: FillTarget[];
  #targets: FillTarget[] = [];
  /** Drawings for which the page has a rule of its own under `[data-fullpage]`. */
  #sizedByPage = new Set<Element>();
  #undos = new UndoMap();
  /** The layout after the last update, or nothing if the content has changed since. */
  #layout?: string;

  /** Best created while the element is in the page. Otherwise the closed sizes are estimated from the open layout. */
  constructor(element: HTMLElement, owner: FillOwner) {
    this.#element = element;
    this.#owner = owner;
    if (element.hasAttribute('data-fullpage-box')) return;
    this.#option = this.#readOption();
    const found = (this.#found = findLoneMedia(element) ? [] : findTargets(element, this.#option));
    if (!found.length) return;
    owner.withPhaseToggled(() => {
      for (const target of found) {
        const box = innermostOf(target);
        const now = measurerIn(element)(box.node);
        if (Math.abs(now.height - box.height) > 1 && !hasSameRatio(now, box))
          this.#sizedByPage.add(target.drawing.node);
      }
    });
  }

  update(): void {
    const element = this.#element;
    const option = this.#readOption();
    const isSameOption =
      option === this.#option ||
      (typeof option === 'function' && typeof this.#option === 'function');
    if (isSameOption && this.#layout === this.#describeLayout()) return;
    followReplacements(element, this.#targets);
    const isComplete =
      this.#targets.length > 0 && !this.#targets.some((it) => isHidden(it.drawing.node));
    // With no room to give, trying out heights would only disturb the scrolling.
    const isFull = this.#targets.length
      ? element.scrollTop > 0
      : element.scrollHeight > element.clientHeight;
    if (this.#found?.length || !isSameOption || !isFull) {
      const restoreScroll = keepScrollPositions(element);
      this.#undos.undo('sizes');
      if (!isSameOption) this.#targets = [];
      if (this.#found || !isComplete || !isSameOption) this.#search(isSameOption);
      this.#resize();
      restoreScroll();
    }
    this.#found = undefined;
    this.#layout = this.#describeLayout();
    this.#undos.replace('watch', () => this.#watch());
  }

  release: Undo = () => {
    this.#layout = undefined;
    this.#undos.clear();
  };

  isTooLarge(): boolean {
    const measure = measurerIn(this.#element);
    return this.#widgets().some(({ drawing }) => {
      const { width, height } = measure(drawing.node);
      return width > drawing.width + 1 || height > drawing.height + 1;
    });
  }

  /** Gives each widget's box its closed size, which a drawing that is still large would prop open. */
  holdClosedSize(): Undo {
    const undos = this.#widgets().flatMap((target) => {
      const { drawing } = target;
      const { node, width, height, edges, hasOwnHeight } = innermostOf(target);
      return [
        node !== drawing.node &&
          undoAll(
            borrowAttribute(node, 'data-fullpage-measuring', 'size'),
            holdStyles(node, {
              containIntrinsicWidth: px(width - edges.width),
              minWidth: '0',
              overflow: 'clip',
            }),
            !hasOwnHeight && holdHeight(node, height),
          ),
        // Until its script draws it again, a chart looks better scaled down than cut off.
        drawing.node.matches('canvas') &&
          holdStyles(drawing.node, { width: px(drawing.width), height: px(drawing.height) }),
      ];
    });
    return undoAll(...undos);
  }

  #readOption(): FillOption {
    const fill = this.#owner.options().fill ?? 'auto';
    return fill !== 'zoom' && fill;
  }

  #widgets(): FillTarget[] {
    return this.#targets.filter(({ attempt }) => !attempt.sizesDrawing);
  }

  /** Content may come after opening, or be swapped by a tab. Lost fill targets may come back, too. */
  #search(isSameOption: boolean): void {
    const element = this.#element;
    let found = isSameOption ? this.#found : undefined;
    this.#option = this.#readOption();
    if (!found && !element.hasAttribute('data-fullpage-lone')) {
      // As on the page, a fill target's share is of the content, and not of the room.
      const release = useNaturalHeight(element);
      found = findTargets(element, this.#option);
      release();
    }
    const isLoading = ({ kind }: FillTarget): boolean =>
      kind === 'box' && this.#targets.some(isInPlace);
    const wanted = found?.filter((it) => !this.#sizedByPage.has(it.drawing.node) && !isLoading(it));
    const targets = wanted?.length ? chooseBoxes(element, wanted) : [];
    if (targets.length) this.#targets = targets;
  }

  #resize(): void {
    const element = this.#element;
    const targets = this.#targets.filter((it) => it.attempt.shape !== 'leave' && isInPlace(it));
    const unwiden = undoAll(...targets.map((target) => widen(element, target)));
    const isSizedByPageCss =
      !targets.length || (targets.every((it) => it.followsElement) && isFilled(element));
    const release = isSizedByPageCss ? undoAll() : shareHeight(element, targets);
    if (release) this.#undos.replace('sizes', () => undoAll(unwiden, release));
    else unwiden();

    const drawn = targets.filter(
      (it) => !it.attempt.sizesDrawing || it.drawing.node.matches('canvas,svg'),
    );
    const trial = drawn.map((it) => [
      it.attempt,
      sizeOf(innermostOf(it).node),
      it.drawing.node.isConnected,
    ]);
    this.#undos.keep('check', drawn.length && JSON.stringify(trial), () =>
      this.#check(drawn, !!release),
    );
  }

  #check(targets: FillTarget[], fits: boolean): Undo {
    // A scrollbar that came and went with an attempt would have the widget draw twice more.
    this.isAwaitingWidgets = fits && targets.some(({ attempt }) => !attempt.sizesDrawing);
    const stopWaiting = undoAll(
      this.isAwaitingWidgets && hideScrollbars(this.#element),
      () => (this.isAwaitingWidgets = false),
    );
    return undoAll(
      stopWaiting,
      checkFill(this.#element, targets, () => {
        stopWaiting();
        this.#owner.update();
      }),
    );
  }

  #parents(): Element[] {
    const wrappers = this.#targets.flatMap((target) => target.wrappers.map(({ node }) => node));
    return [...new Set([this.#element, ...wrappers])];
  }

  /** The room changes with the size of the fill targets, and of all that is beside their wrappers. */
  #watchedBoxes(): Element[] {
    return [
      ...this.#targets.map(({ drawing }) => drawing.node),
      ...this.#parents().flatMap(flowChildren),
    ];
  }

  /** While this stays the same, sizing again would come to the same. */
  #describeLayout(): string {
    const attempts = this.#targets.map(({ attempt }) => attempt);
    return JSON.stringify([attempts, [this.#element, ...this.#watchedBoxes()].map(sizeOf)]);
  }

  #watch(): Undo {
    const parents = new Set<Node>(this.#parents());
    const observer = new MutationObserver((records) => {
      const isComplete =
        this.#targets.length && this.#targets.every((it) => it.drawing.node.isConnected);
      if (isComplete)
        return records.some(({ target }) => parents.has(target)) && this.#owner.scheduleUpdate();
      this.#layout = undefined;
      // At once, so that no frame shows a new wrapper at its closed height.
      if (followReplacements(this.#element, this.#targets)) this.#owner.update();
      else this.#owner.scheduleUpdate();
    });
    const onresize = (): unknown =>
      this.#layout === this.#describeLayout() || this.#owner.scheduleUpdate();
    observer.observe(this.#element, { childList: true, subtree: true });
    return undoAll(
      () => observer.disconnect(),
      watchSize(this.#watchedBoxes(), onresize, { box: 'border-box' }),
    );
  }
}

const sizeOf = (box: Element): number[] => [
  (box as HTMLElement).offsetTop,
  box.clientWidth,
  box.clientHeight,
  (box as HTMLElement).offsetHeight,
];

/** A wrapper keeps its room while its drawing loads. A player may cover the window by its own means. */
function isInPlace(target: FillTarget): boolean {
  const { node, hasOwnHeight } = sizedBoxesOf(target).at(-1)!;
  const isFixed = [...target.wrappers, target.drawing].some(
    (box) => getComputedStyle(box.node).position === 'fixed',
  );
  return !isFixed && !isHidden(node) && (hasOwnHeight || !isHidden(target.drawing.node));
}

/** Whether the content ends where the element does, give or take its padding. */
function isFilled(element: HTMLElement): boolean {
  const { clientHeight, scrollHeight } = element;
  const ends = flowChildren(element)
    .map(measurerIn(element))
    .map(({ y, height }) => y + height);
  return scrollHeight <= clientHeight + 1 && Math.max(...ends) > 0.9 * clientHeight;
}
