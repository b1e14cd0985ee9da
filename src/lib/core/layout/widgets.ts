// Charts, maps and terminals that a script sizes. Some watch only the window, and some measure
// themselves while the motion scales them.
import { holdStyles } from '../../dom/hold-styles.js';
import {
  boxOf,
  contentWidthOf,
  hasFlowContent,
  MIN_HEIGHT,
  MIN_WIDTH,
  watchSize,
  zoomOf,
} from '../../dom/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { holdVariables } from './force-styles.js';

/** How long a widget gets to follow its box by itself. Chart.js takes three frames. */
const FRAMES = 4;
const MAX_NODES = 200;
/** What a script moves about, and what it places in that. */
const PANE = 'div[style*=translate]';
const DIAGRAM_NODE = `${PANE} ${PANE}`;

/**
 * Call the result before and after the layout changes. Its wait may outlast the opening. Best created
 * while the element is in the page: later, its widgets count as not having followed.
 */
export function watchWidgets(element: HTMLElement): () => void {
  const startsLate = element.hasAttribute('data-fullpage-box');
  /** By each widget's parent: the size that it was last drawn at, its box's size then, and its width at `resize`. */
  const sizes = new Map<Element, { drawn: string; box?: string; askedAt?: number }>();
  const undos = new UndoMap();
  /** Diagram nodes that were there before the motion, and so were measured unscaled. */
  const nodes = new Set(startsLate ? [] : findAll(element, DIAGRAM_NODE));
  let drewWhileScaled = false;
  let resizedWhileScaled = false;

  function check(): void {
    const isOpen = element.matches('[data-fullpage=open][data-fullpage-box]');
    const stale = findStale();
    const isLifted = element.hasAttribute('data-fullpage-box');
    const state = `${isLifted} ${stale.map(boxSizeOf)}`;
    // Told after a widget's own observer and before the motion's, it sees what has drawn unscaled.
    undos.keep('size', isLifted && sizes.size > 0, () => watchSize(element, () => findStale()));
    undos.keep('wait', sizes.size && state, () => afterFrames(FRAMES, dispatchResize));
    undos.keep('arrival', isOpen, remeasure);
  }

  /** The page's own listeners receive it too, so it is only for a widget that has not followed its box. */
  function dispatchResize(): void {
    const stale = findStale();
    if (!stale.length) return;
    for (const parent of stale)
      Object.assign(sizes.get(parent)!, {
        box: boxSizeOf(parent),
        askedAt: parent.clientWidth,
      });
    resizedWhileScaled = isScaled(element);
    dispatchEvent(new Event('resize'));
    // By the next frame the box may have another size than the one that the widget has just drawn for.
    check();
  }

  /** Notes which widgets have redrawn, and gives the parents of those whose box has changed since. */
  function findStale(isLate = false): Element[] {
    const drawings = findDrawings(element, (parent) => isLate || sizes.has(parent));
    const outermost = drawings.filter(
      (it) => !drawings.some((other) => other !== it && other.contains(it)),
    );
    const parents = new Set(
      outermost.map((it) => (it === element || isMap(it) ? it : (it.parentElement ?? element))),
    );
    return [...parents].filter((parent) => {
      const own = drawings.filter((it) => parent.contains(it));
      const drawn = own.map(drawnSizeOf).join();
      const box = boxSizeOf(parent);
      const last = sizes.get(parent);
      if (drawn === last?.drawn) return box !== last.box && !own.some(isDrawnForBox);
      drewWhileScaled ||= isScaled(element);
      // By shrinking, it may have taken away the scrollbar that it left room for.
      const hasWidened = parent.clientWidth > (last?.askedAt ?? Infinity);
      sizes.set(parent, { drawn, box: isLate || hasWidened ? undefined : box });
      return hasWidened;
    });
  }

  /**
   * A ResizeObserver does not report the end of a transform, but it does report a change of size that
   * is too small to be seen. It takes a whole pixel for a chart's labels and a diagram's nodes, whose sizes are rounded.
   */
  function remeasure(): Undo | undefined {
    if (resizedWhileScaled) dispatchEvent(new Event('resize'));
    resizedWhileScaled = false;
    const nudge = (node: Element, side: 'width' | 'height', extra = 0.1): string =>
      `calc(${getComputedStyle(node)[side]} + ${extra}px)`;
    const drawings = findDrawings(element, () => true);
    const isWrong = drawings.some(isTooNarrow) || (drewWhileScaled && !drawings.every(isExact));
    const newNodes = findAll(element, DIAGRAM_NODE).filter((node) => !nodes.has(node));
    const heights = newNodes.map((node) => nudge(node, 'height', 1));
    if (!isWrong && !newNodes.length) return;
    const hasLabels = drewWhileScaled && element.querySelector('svg text');
    const release = undoAll(
      isWrong &&
        holdVariables(element, {
          '--fullpage-width': nudge(element, 'width', hasLabels ? 1 : 0.1),
          '--fullpage-height': nudge(element, 'height'),
        }),
      ...newNodes.map((node, index) => holdStyles(node, { height: heights[index] })),
    );
    return undoAll(release, afterFrames(2, release));
  }

  findStale(startsLate);
  return check;
}

const findAll = (element: Element, selector: string): HTMLElement[] =>
  [...element.querySelectorAll<HTMLElement>(selector)].slice(0, MAX_NODES);

/** It clips panes that its script moves about. Nothing shows whether it has followed its box. */
const isMap = (node: Element): boolean =>
  !!node.querySelector(`:scope > ${PANE}`) &&
  getComputedStyle(node).overflow === 'hidden' &&
  !hasFlowContent(node);

/** What a script has drawn at a size in pixels. An SVG with a `viewBox` may be a mere picture. */
function findDrawings(element: HTMLElement, isKnown: (parent: Element) => boolean): Element[] {
  function isDrawing(node: HTMLElement): unknown {
    const { style, parentElement: parent } = node;
    if (node.matches('canvas,svg:not([viewBox])')) return true;
    if (!node.matches('svg')) return node !== element && /px.*px/.test(style.width + style.height);
    const width = Number(style.width.replace('px', '') || node.getAttribute('width'));
    return width && parent && (isKnown(parent) || Math.abs(width - contentWidthOf(parent)) < 2);
  }
  const sized = findAll(element, 'canvas,svg:not(svg *),div[style*=width][style*=height]');
  const holders = new Set(findAll(element, PANE).map((node) => node.parentElement!));
  return [...[element, ...sized].filter(isDrawing), ...[...holders].filter(isMap)].filter(isLarge);
}

function drawnSizeOf(node: Element): unknown {
  const { width, height } = node.matches('svg')
    ? (node as SVGSVGElement).getBBox()
    : (node as HTMLElement).style;
  return [width, height, node.getAttribute('width'), node.getAttribute('height')];
}

/** A chart that keeps its ratio may be drawn at a size before its box is held to that. */
function isDrawnForBox(node: Element): boolean {
  const { style, parentElement: box } = node as HTMLElement;
  const { height, maxHeight } = getComputedStyle(box ?? node);
  const isNear = (length: string, size = NaN): boolean =>
    length.endsWith('px') && Math.abs(parseFloat(length) - size) < 2;
  const fits = isNear(style.width, box?.clientWidth) && isNear(style.height, box?.clientHeight);
  return fits && height === maxHeight;
}

/** The size of a widget's box, and of each wrapper around it that holds nothing else and is no wider. */
function boxSizeOf(box: Element): string {
  const { clientWidth, clientHeight, parentElement: parent } = box;
  const isWrapped =
    parent?.childElementCount === 1 &&
    !box.matches('[data-fullpage]') &&
    (!clientWidth || parent.clientWidth === clientWidth);
  return `${clientWidth} ${clientHeight} ${isWrapped ? boxSizeOf(parent) : ''}`;
}

const isScaled = (element: HTMLElement): boolean =>
  Math.abs(boxOf(element).width / zoomOf(element) - element.offsetWidth) > 1;

/** Whether a drawing is narrower than its parent, or a canvas has fewer pixels than it shows. */
function isTooNarrow(drawing: Element): boolean {
  const pixels = drawing.matches('canvas') ? (drawing as HTMLCanvasElement).width : Infinity;
  const room = contentWidthOf(drawing.parentElement ?? drawing);
  return Math.min(drawing.clientWidth, pixels) < room - 1;
}

/** Whether it is a canvas with just the pixels of its box, which it so cannot have measured while scaled. */
function isExact(drawing: Element): boolean {
  const { width, height, parentElement: box } = drawing as HTMLCanvasElement;
  const isNear = (pixels: number, size = NaN): boolean =>
    Math.abs(pixels / devicePixelRatio - size) < 2;
  return isNear(width, box?.clientWidth) && isNear(height, box?.clientHeight);
}

export function isLarge(node: Element): boolean {
  const { width, height } = node.getBoundingClientRect();
  return width >= MIN_WIDTH && height >= MIN_HEIGHT;
}
