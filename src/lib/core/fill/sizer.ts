import { flowChildren, measurerIn, watchSize } from '../../dom/measure.js';
import { keepScrollPositions } from '../layout/scroll-position.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import { describeLayout } from '../layout/closed-look.js';
import { holdHeight, type ShrinkingContent } from '../layout/closed-size.js';
import { findLoneMedia } from '../layout/lone-media.js';
import { measuring } from '../layout/measuring.js';
import type { FullpageOptions } from '../types.js';
import { hasSameRatio } from './appearance.js';
import { checkFill } from './check-fill.js';
import { chooseBoxes } from './choose-boxes.js';
import { contentEndOf, findTargets, followReplacements } from './find-targets.js';
import { shareHeight } from './share-height.js';
import { innermostOf, leafOf, nodesOf, type FillTarget } from './target.js';
import { widen } from './widen.js';

export interface FillOwner {
  options(): FullpageOptions;
  /** Measures the element with `data-fullpage` taken off, or put back if it is off. */
  withPhaseToggled(measure: () => void): void;
  update(): void;
  scheduleUpdate(): void;
}

/** A function that is written inline is a new one each time. */
const keyOf = ({ fill }: FullpageOptions): unknown =>
  typeof fill === 'function' || (fill ?? 'auto');

/** Keeps an open element's fill targets sized to its spare height, as its content and size change. */
export class Sizer implements ShrinkingContent {
  #element: HTMLElement;
  #owner: FillOwner;
  /** The option that the fill targets are for. */
  #option?: unknown;
  /** What was found in the page, until it has been tried in the open element. */
  #found?: FillTarget[];
  #targets: FillTarget[] = [];
  /** Drawings for which the page has a rule of its own under `[data-fullpage]`. */
  #sizedByPage = new Set<Element>();
  /** Whether the last search left the element to `lone-media.ts`. */
  #wasLone = false;
  #undos = new UndoMap();
  /** The layout after the last update, or nothing if the content has changed since. */
  #layout?: string;

  /** Best created while the element is in the page. Otherwise the closed sizes are estimated from the open layout. */
  constructor(element: HTMLElement, owner: FillOwner) {
    this.#element = element;
    this.#owner = owner;
    if (element.hasAttribute('data-fullpage-box')) return;
    this.#option = keyOf(owner.options());
    this.#found = findLoneMedia(element) ? [] : findTargets(element, owner.options());
    if (!this.#found.length) return;
    owner.withPhaseToggled(() => {
      for (const target of this.#found!) {
        const box = innermostOf(target);
        const now = measurerIn(element)(box.node);
        if (Math.abs(now.height - box.height) > 1 && !hasSameRatio(now, box))
          this.#sizedByPage.add(target.drawing.node);
      }
    });
  }

  update(): void {
    const element = this.#element;
    const option = keyOf(this.#owner.options());
    const isNewOption = option !== this.#option;
    if (isNewOption) [this.#option, this.#targets, this.#found] = [option, [], undefined];
    else if (this.#layout === this.#describeLayout()) return;
    const targets = this.#targets;
    followReplacements(element, targets);
    // With no room to give, trying out heights would only disturb the scrolling.
    const isFull = targets.length ? element.scrollTop : element.scrollHeight > element.clientHeight;
    if (this.#found?.length || isNewOption || this.#wasLone || !isFull) {
      const isComplete = targets.length && !targets.some((it) => isHidden(it.drawing.node));
      const restoreScroll = keepScrollPositions(element);
      this.#undos.undo('sizes');
      if (!isComplete) this.#search();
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
    return this.#targets.filter(isWidget).some(({ drawing }) => {
      const { width, height } = measurerIn(this.#element)(drawing.node);
      return width > drawing.width + 1 || height > drawing.height + 1;
    });
  }

  holdClosedSize = (): Undo => undoAll(...this.#targets.filter(isWidget).map(holdClosedSize));

  /** Content may come after opening, or be swapped by a tab. Lost fill targets may come back, too. */
  #search(): void {
    const element = this.#element;
    this.#wasLone = element.hasAttribute('data-fullpage-lone');
    if (!this.#found && !this.#wasLone) {
      // As on the page, a fill target's share is of the content, and not of the room.
      const release = measuring(element, 'natural');
      this.#found = findTargets(element, this.#owner.options());
      release();
    }
    // A wrapper whose drawing is loading looks like a plain box.
    if (this.#found?.[0]?.kind === 'box' && this.#targets.some(isInPlace)) return;
    const wanted = this.#found?.filter(({ drawing }) => !this.#sizedByPage.has(drawing.node));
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

    const drawn = targets.filter((it) => isWidget(it) || it.drawing.node.matches('canvas,svg'));
    const attempts = JSON.stringify(drawn.map((it) => [it.attempt, it.drawing.node.isConnected]));
    const trial = attempts + describeLayout(drawn.map((it) => innermostOf(it).node));
    this.#undos.keep('check', drawn.length && trial, () =>
      checkFill(element, drawn, !!release, this.#owner.update),
    );
  }

  #parents(): Element[] {
    return [this.#element, ...this.#targets.flatMap((it) => it.wrappers.map(({ node }) => node))];
  }

  /** The room changes with the size of the fill targets, and of all that is beside their wrappers. */
  #watchedBoxes(): Element[] {
    const drawings = this.#targets.map(({ drawing }) => drawing.node);
    return [...drawings, ...[...new Set(this.#parents())].flatMap(flowChildren)];
  }

  /** While this stays the same, sizing again would come to the same. */
  #describeLayout(): string {
    const attempts = JSON.stringify(this.#targets.map(({ attempt }) => attempt));
    // A widget that redraws within its box changes nothing around it.
    const boxes = this.#watchedBoxes().filter(
      (box) => !this.#targets.some((it) => fitsIn(it, box)),
    );
    return attempts + describeLayout([this.#element, ...boxes]);
  }

  #watch(): Undo {
    const { update, scheduleUpdate } = this.#owner;
    const targets = this.#targets;
    const parents = new Set<Node>(this.#parents());
    const observer = new MutationObserver((records) => {
      if (targets.length && targets.every((it) => it.drawing.node.isConnected))
        return records.some(({ target }) => parents.has(target)) && scheduleUpdate();
      // A chart may replace its drawing in an observer's callback. Ours would then raise an error.
      unwatchSizes?.();
      this.#layout = undefined;
      // At once, so that no frame shows a new wrapper at its closed height.
      if (followReplacements(this.#element, targets)) update();
      else scheduleUpdate();
    });
    const boxes = this.#watchedBoxes();
    const layout = describeLayout(boxes);
    const onresize = (): unknown => layout === describeLayout(boxes) || scheduleUpdate();
    const unwatchSizes = watchSize(boxes, onresize, { box: 'border-box' });
    observer.observe(this.#element, { childList: true, subtree: true });
    return undoAll(() => observer.disconnect(), unwatchSizes);
  }
}

const isWidget = ({ attempt }: FillTarget): boolean => !attempt.sizesDrawing;

function fitsIn(target: FillTarget, box: Element): boolean {
  const { node } = leafOf(target);
  const isInside = isWidget(target) && node.contains(box.parentNode);
  return isInside && box.clientWidth > 0 && box.clientWidth <= node.clientWidth;
}

/** Gives a widget's box its closed size, which a drawing that is still large would prop open. */
function holdClosedSize(target: FillTarget): Undo {
  const { drawing } = target;
  const { node, width, height, edges, hasOwnHeight } = innermostOf(target);
  const styles = { containIntrinsicWidth: px(width - edges.width), minWidth: 0, overflow: 'clip' };
  const isWrapped = node !== drawing.node;
  return undoAll(
    isWrapped && undoAll(measuring(node, 'size'), holdStyles(node, styles)),
    isWrapped && !hasOwnHeight && holdHeight(node, height),
    // Until its script draws it again, a chart looks better scaled down than cut off.
    drawing.node.matches('canvas') &&
      holdStyles(drawing.node, { width: px(drawing.width), height: px(drawing.height) }),
  );
}

/** A wrapper keeps its room while its drawing loads. A player may cover the window by its own means. */
function isInPlace(target: FillTarget): boolean {
  const { node, hasOwnHeight } = leafOf(target);
  const isFixed = nodesOf(target).some((it) => getComputedStyle(it).position === 'fixed');
  return !isFixed && !isHidden(node) && (hasOwnHeight || !isHidden(target.drawing.node));
}

/** Whether the content ends where the element does, give or take its padding. */
function isFilled(element: HTMLElement): boolean {
  const { clientHeight, scrollHeight } = element;
  return scrollHeight <= clientHeight + 1 && contentEndOf(element) > 0.9 * clientHeight;
}
