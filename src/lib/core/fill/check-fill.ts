// Checks what widgets do with their room. No event says that a widget has redrawn, or that it never will.
import { contentWidthOf, measurerIn } from '../../dom/measure.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames, afterTask } from '../../dom/wait.js';
import { measuring } from '../layout/measuring.js';
import { appearanceOf, type Appearance } from './appearance.js';
import { nextAttempt, type Outcome } from './judge.js';
import { boxesOf, innermostOf, type FillTarget } from './target.js';

declare const process: { env: { NODE_ENV?: string } };

/** Milliseconds between checks. */
const INTERVAL = 70;
/** How many checks a widget gets to redraw in, once the element is open. Many debounce that. */
const MAX_CHECKS = 10;
/** Content may stick out of its box by this many pixels more, if that brings no scrollbar. */
const SLACK = 12;

const sizeOf = ({ width, height, grid }: Appearance): string =>
  [width, height, grid?.width ?? 0, grid?.height ?? 0].map(Math.round).join();

/** Watches fill targets that have just been sized, until all have redrawn or one needs another attempt. */
export function checkFill(
  element: HTMLElement,
  targets: FillTarget[],
  willFit: boolean,
  ondone: () => void,
): Undo {
  const initial = targets.map(({ drawing }) => sizeOf(appearanceOf(drawing.node, element)));
  const states: string[] = [];
  let checksLeft = MAX_CHECKS;
  let cancel: Undo;

  function checkLater(): void {
    cancel = afterTask(() => (cancel = afterFrames(1, check)), INTERVAL);
  }

  function check(): void {
    const phase = element.getAttribute('data-fullpage');
    if (phase === 'closing') return checkLater();
    if (phase === 'open') checksLeft--;
    const verdicts = targets.map((target, index) => {
      const outcome = outcomeOf(target, element);
      const { now, box } = outcome;
      // With another width than its box, it has followed an earlier size, or measured itself while scaled.
      const isFinal =
        Math.abs(now.width / box.width - 1) < 0.1 ||
        (now.width < box.width && checksLeft < MAX_CHECKS / 2);
      const before = states[index];
      // Its marks may move for a while after it has its size.
      states[index] = [sizeOf(now), Math.round(now.bottom!), Math.round(now.spill)].join();
      const hasRedrawn = isFinal && states[index] === before && sizeOf(now) !== initial[index];
      if (!target.drawing.node.isConnected || (checksLeft && !hasRedrawn)) return 'waiting';
      return tryNext(target, outcome, element) ? 'failed' : 'passed';
    });
    const isDone = phase === 'open' && (!checksLeft || !verdicts.includes('waiting'));
    if (!isDone && !verdicts.includes('failed')) return checkLater();
    stop();
    ondone();
  }

  // A scrollbar that came and went with an attempt would have the widget draw twice more.
  const hasWidget = targets.some(({ attempt }) => !attempt.sizesDrawing);
  const stop = undoAll(() => cancel(), willFit && hasWidget && measuring(element, 'unscrolled'));
  checkLater();
  return stop;
}

function outcomeOf(target: FillTarget, element: HTMLElement): Outcome {
  const { node, height } = innermostOf(target);
  const slack = element.scrollHeight > element.clientHeight + 1 ? 1 : SLACK;
  const boxes = boxesOf(target);
  return {
    tag: target.drawing.node.localName,
    before: target.closedAppearance,
    now: appearanceOf(target.drawing.node, element),
    box: { width: contentWidthOf(node), growth: measurerIn(element)(node).height - height },
    overflows: boxes
      .slice(boxes.findIndex(({ isSized }) => isSized))
      .filter((box) => box !== target.drawing)
      .some(({ node, overflow }) => node.scrollHeight - node.clientHeight > overflow + slack),
  };
}

function tryNext(target: FillTarget, outcome: Outcome, element: HTMLElement): boolean {
  const next = nextAttempt(target.attempt, outcome);
  if (!next) return false;
  target.attempt = next;
  target.followsElement = false;
  innermostOf(target).isSized = true;
  try {
    if (process.env.NODE_ENV !== 'production' && next.shape === 'leave')
      explain(element, outcome.tag);
  } catch {
    // No bundler has put a value in its place, so this is no development build.
  }
  return true;
}

const explained = /* @__PURE__ */ new WeakSet<Element>();

function explain(element: HTMLElement, tag: string): void {
  if (explained.has(element)) return;
  explained.add(element);
  const name = element.localName + (element.id ? `#${element.id}` : '');
  const title = element.getAttribute('aria-label');
  console.warn(
    `svelte-fullbleed: the <${tag}> in ${name}${title ? ` ("${title}")` : ''} did not grow with its box, so it keeps its size. ` +
      `Put the widget in a wrapper that has a height and give it height: '100%', or use fill: 'zoom'. ` +
      `fill: false turns this off.`,
    element,
  );
}
