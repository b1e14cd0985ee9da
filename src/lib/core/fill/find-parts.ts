// Notes how an element's parts stand on the page, and chooses those that make up most of it.
import type { Box } from '../../dom/measuring/geometry.js';
import {
  flowChildren,
  hasFlowContent,
  isOutOfFlow,
  measurerIn,
} from '../../dom/measuring/measure.js';
import { onlyChildOf } from '../../dom/own-content.js';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import type { FullpageOptions } from '../types.js';
import { appearanceOf } from './appearance.js';
import { EDITOR, findDrawings, findNamed, isLarge, OPT_OUT } from './find-drawings.js';
import { innermostOf, type ClosedBox, type Part } from './part.js';
import { contentWidthOf, isSideBySide } from './room.js';

const FIELD =
  'textarea,input:not([type=hidden],[type=button],[type=submit],[type=checkbox],[type=file],[type=search])';
const ACCESSORIES =
  '[data-fullpage-toggle],[data-fullpage-controls],[data-fullpage-opener],script,style';

/** The share of the element that its parts must have between them. */
const LEAST_SHARE = 1 / 4;
const MOST_PLAIN_BOXES = 40;

/** The parts that the user has named, or the main drawings, or else boxes that may turn out to be parts. */
export function findParts(element: HTMLElement, fill: FullpageOptions['fill'] & {}): Part[] {
  if (fill === false || element.matches(OPT_OUT) || isHidden(element)) return [];
  const toParts = (nodes: Element[], kind: Part['kind']): Part[] =>
    nodes.map((node) => toPart(node as HTMLElement, kind, element));
  const named = findNamed(element, fill);
  if (named.length || fill !== 'auto') return toParts(named, 'named');

  const { drawings, boxes } = findDrawings(element);
  const main = chooseMain(toParts(drawings, 'drawing'), element);
  const hasRoom = element.scrollHeight <= innerHeight;
  return main.length || !hasRoom ? main : toParts(boxes.slice(0, MOST_PLAIN_BOXES), 'box');
}

function toPart(drawing: HTMLElement, kind: Part['kind'], element: HTMLElement): Part {
  const path = selfAndAncestors(drawing) as HTMLElement[];
  const line = path
    .slice(0, path.indexOf(element))
    .filter((box) => box === drawing || !/^(contents|inline)$/.test(getComputedStyle(box).display))
    .reverse();
  const widgetStart = line.findIndex(
    (box, index) =>
      (isOutOfFlow(box) && kind !== 'named') || isSizedByScript(box, line[index - 1] ?? element),
  );
  const closed = new Map(line.map((box) => [box, measureClosed(box, element)]));
  const closedAppearance = appearanceOf(drawing, element);
  const isDrawnByScript = drawing.matches('canvas,svg:not([viewBox])');
  const wrappers = line.slice(0, widgetStart);
  const sizesDrawing = widgetStart < 0 && !isDrawnByScript;
  const [wrapper, widget] = [wrappers.at(-1), line[wrappers.length]].map((box) =>
    closed.get(box!)!,
  );
  const isAlone = wrapper && flowChildren(wrappers.at(-1)!).length < 2;
  return {
    drawing,
    kind,
    wrappers,
    unused: isAlone
      ? Math.max(
          0,
          wrapper.height - wrapper.edges.height - Math.max(widget.height, closedAppearance.height),
        )
      : 0,
    closed,
    closedAppearance,
    share: shareOf(drawing, path, element),
    attempt: { shape: 'stretch', portion: 1, sizesDrawing },
    sized: [],
  };
}

/** Chart libraries write the pixels that they measured on their drawing, or on a box around it. */
function isSizedByScript(box: HTMLElement, parent: Element): boolean {
  const [width, height] = (['width', 'height'] as const).map(
    (side) => box.style[side] || (box.matches('svg') && box.getAttribute(side)) || '',
  );
  const isInPixels = [width, height].every((length) => /^[\d.]+(px)?$/.test(length));
  return (
    isInPixels &&
    !box.matches('img,iframe,video,textarea') &&
    Math.abs(parseFloat(width) - contentWidthOf(parent)) < 2
  );
}

function measureClosed(box: HTMLElement, element: HTMLElement): ClosedBox {
  const style = getComputedStyle(box);
  const edgesAt = (...sides: string[]): number =>
    sides
      .flatMap((side) => [`padding-${side}`, `border-${side}-width`])
      .reduce((sum, name) => sum + parseFloat(style.getPropertyValue(name)), 0);
  return {
    ...measurerIn(element)(box),
    edges: { width: edgesAt('left', 'right'), height: edgesAt('top', 'bottom') },
    overflow: box.scrollHeight - box.clientHeight,
    padding: style.padding,
  };
}

/** A drawing can use the width of the last box that holds nothing else. */
function shareOf(drawing: Element, path: Element[], element: HTMLElement): number {
  const measure = measurerIn(element);
  const outermost = path.find(
    (node, index) => node === element || onlyChildOf(path[index + 1], ACCESSORIES) !== node,
  )!;
  const ends = flowChildren(element)
    .map(measure)
    .map(({ y, height }) => y + height);
  const whole = element.offsetWidth * (Math.max(...ends) + element.scrollTop);
  return (measure(outermost).width * measure(drawing).height) / whole;
}

/** The largest part, with those beside it and those about as large, if they are enough. */
export function chooseMain(candidates: Part[], element: HTMLElement): Part[] {
  const boxOf = ({ closed, drawing }: Part): Box => closed.get(drawing)!;
  const areaOf = (part: Part): number => boxOf(part).width * boxOf(part).height;
  const sorted = [...candidates].sort((first, second) => areaOf(second) - areaOf(first));
  const [largest] = sorted;
  const main = sorted.filter(
    (part, index) =>
      areaOf(part) >= areaOf(largest) / (isSideBySide(boxOf(part), boxOf(largest)) ? 5 : 2) &&
      // The layers of one chart are one part.
      sorted.findIndex((other) => innermostOf(other) === innermostOf(part)) === index,
  );
  const share = main.reduce((sum, part) => sum + part.share, 0);
  return share >= LEAST_SHARE && !isForm(element, main, share) ? main : [];
}

/** A field among others is part of a form, and keeps its size. */
function isForm(element: Element, parts: Part[], share: number): boolean {
  if (!parts.some(({ drawing }) => drawing.matches(EDITOR))) return false;
  const isOther = (field: Element): boolean =>
    field.getBoundingClientRect().height > 8 &&
    !parts.some((part) => innermostOf(part).contains(field));
  const isComment = share < 1 / 2 && parts.some(({ drawing }) => drawing.matches('textarea'));
  return isComment || [...element.querySelectorAll(FIELD)].some(isOther);
}

/**
 * Many widgets redraw by replacing their drawing. The new one takes the old one's place, and its
 * measures from the page. Gives false if the part is gone.
 */
export function followRedraw(part: Part, parts: Part[]): boolean {
  const { drawing, wrappers, closed } = part;
  const wrapper = wrappers.at(-1);
  if (drawing.isConnected || !wrapper || isHidden(wrapper)) return !isHidden(drawing);
  const next = [...wrapper.querySelectorAll<HTMLElement>(drawing.localName)].find(
    (node) => isLarge(node) && !parts.some((other) => other.drawing === node),
  );
  // It may be between the one and the other.
  if (!next) return !hasFlowContent(wrapper);
  closed.set(next, closed.get(drawing)!).delete(drawing);
  part.drawing = next;
  part.sized = part.sized.map((box) => (box === drawing ? next : box));
  return true;
}
