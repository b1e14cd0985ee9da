// Looks at what widgets do with their room. No event says that a widget has redrawn, or that it never will.
import { measurerIn } from '../../dom/measuring/measure.js';
import type { Undo } from '../../dom/undo.js';
import { appearanceOf, type Appearance } from './appearance.js';
import { nextAttempt, type Outcome } from './judge.js';
import { boxesOf, innermostOf, type Part } from './part.js';
import { contentWidthOf } from './room.js';

declare const process: { env: { NODE_ENV?: string } };

/** Milliseconds between looks. */
const INTERVAL = 70;
/** How many looks a widget gets to answer in, once the element has arrived. Many wait before they redraw. */
const PATIENCE = 10;
/** Content may stick out of its box by this many pixels more, if that brings no scrollbar. */
const SLACK = 12;

const sizeOf = ({ width, height, grid }: Appearance): string =>
  [width, height, grid?.width ?? 0, grid?.height ?? 0].map(Math.round).join();

/** Also where its marks are, which may move for a while after it has its size. */
const stateOf = (now: Appearance): string =>
  [sizeOf(now), Math.round(now.foot!), Math.round(now.spill)].join();

interface Listeners {
  /** A part did badly, and now has another attempt. */
  retry(): void;
  /** All did well. */
  done(): void;
}

/** Watches parts that have just been sized. */
export function checkFill(element: HTMLElement, parts: Part[], { retry, done }: Listeners): Undo {
  const unanswered = parts.map(({ drawing }) => sizeOf(appearanceOf(drawing, element)));
  let last: string[] = [];
  let looksLeft = PATIENCE;
  let frame = 0;
  let timer: ReturnType<typeof setTimeout>;

  function lookLater(): void {
    timer = setTimeout(() => (frame = requestAnimationFrame(look)), INTERVAL);
  }

  function look(): void {
    const phase = element.getAttribute('data-fullpage');
    if (phase === 'open') looksLeft--;
    const outcomes = parts.map((part) => outcomeOf(part, element));
    const failed = parts.filter((part, index) => {
      const { now, box } = outcomes[index];
      // With another width than its box, it has answered an earlier size, or measured itself in flight.
      const isFinal =
        Math.abs(now.width / box.width - 1) < 0.1 ||
        (now.width < box.width && looksLeft < PATIENCE / 2);
      const hasAnswered = isFinal && sizeOf(now) !== unanswered[index];
      const isReady = !looksLeft || (hasAnswered && stateOf(now) === last[index]);
      const canBeJudged = phase !== 'closing' && part.drawing.isConnected;
      return isReady && canBeJudged && tryNext(part, outcomes[index], element);
    });
    last = outcomes.map(({ now }) => stateOf(now));
    if (failed.length) retry();
    if (looksLeft) lookLater();
    else done();
  }

  lookLater();
  return () => {
    clearTimeout(timer);
    cancelAnimationFrame(frame);
  };
}

function outcomeOf(part: Part, element: HTMLElement): Outcome {
  const { drawing, closed, closedAppearance, sized } = part;
  const box = innermostOf(part);
  const slack = element.scrollHeight > element.clientHeight + 1 ? 1 : SLACK;
  const inner = boxesOf(part).slice(boxesOf(part).indexOf(sized[0]));
  return {
    tag: drawing.localName,
    before: closedAppearance,
    now: appearanceOf(drawing, element),
    box: {
      width: contentWidthOf(box),
      growth: measurerIn(element)(box).height - closed.get(box)!.height,
    },
    overflows: inner.some(
      (node) =>
        node !== drawing &&
        node.scrollHeight - node.clientHeight > closed.get(node)!.overflow + slack,
    ),
  };
}

function tryNext(part: Part, outcome: Outcome, element: HTMLElement): boolean {
  const next = nextAttempt(part.attempt, outcome);
  if (!next) return false;
  part.attempt = next;
  part.followsElement = false;
  part.sized = boxesOf(part).filter((box) => part.sized.includes(box) || box === innermostOf(part));
  try {
    if (process.env.NODE_ENV !== 'production' && next.shape === 'leave')
      explain(element, part.drawing);
  } catch {
    // No bundler has put a value in its place, so this is no development build.
  }
  return true;
}

const explained = /* @__PURE__ */ new WeakSet<Element>();

function explain(element: HTMLElement, drawing: Element): void {
  if (explained.has(element)) return;
  explained.add(element);
  const name = element.localName + (element.id ? `#${element.id}` : '');
  const title = element.getAttribute('aria-label');
  console.warn(
    `svelte-fullbleed: the <${drawing.localName}> in ${name}${title ? ` ("${title}")` : ''} did not grow with its box, so it keeps its size. ` +
      `Put the widget in a wrapper that has a height and give it height: '100%', or use fill: 'zoom'. ` +
      `fill: false turns this off.`,
    element,
  );
}
