// Measures an element's fill targets while it is closed, and chooses those that make up most of it.
import {
  contentWidthOf,
  flowChildren,
  isOutOfFlow,
  measurerIn,
  paddingOf,
} from '../../dom/measure.js';
import { findElement, isHidden, isInside, onlyChildOf, selfAndAncestors } from '../../dom/tree.js';
import { attempt } from '../../dom/undo.js';
import { ACCESSORIES } from '../layout/accessories.js';
import { isLarge } from '../layout/widgets.js';
import type { FullpageOptions } from '../types.js';
import { appearanceOf } from './appearance.js';
import { EDITOR, findDrawings, isTerminal, OPT_OUT } from './find-drawings.js';
import { innermostOf, isSideBySide, nodesOf, type FillTarget, type TargetBox } from './target.js';

const FIELD =
  'textarea,input:not([type=hidden],[type=button],[type=submit],[type=checkbox],[type=file],[type=search])';

/** The share of the element that its fill targets must have between them. */
const MIN_SHARE = 1 / 4;
const MAX_PLAIN_BOXES = 40;

/** What the user has named, or the main drawings, or else boxes that may turn out to be fill targets. */
export function findTargets(element: HTMLElement, { fill }: FullpageOptions): FillTarget[] {
  if (fill === false || fill === 'zoom' || element.matches(OPT_OUT) || isHidden(element)) return [];
  const toTargets = (nodes: Element[], kind: FillTarget['kind']): FillTarget[] =>
    nodes.map((node) => toTarget(node as HTMLElement, kind, element));
  const isUsable = (node?: Element | null): node is Element =>
    !!node && node !== element && isInside(node, element) && !isHidden(node);
  if ((fill ?? 'auto') !== 'auto') {
    // A selector is tried inside the element, so that one serves every card of a dashboard.
    const find = (): Element | null | undefined =>
      typeof fill === 'string' ? element.querySelector(fill) : findElement(fill);
    return toTargets([attempt(find)].filter(isUsable), 'named');
  }
  const named = [...element.querySelectorAll(`[data-fullpage-fill]:not(${OPT_OUT})`)];
  if (named.some(isUsable)) return toTargets(named.filter(isUsable), 'named');

  const { drawings, boxes } = findDrawings(element);
  const main = chooseMain(toTargets(drawings, 'drawing'), element);
  const hasRoom = element.scrollHeight <= innerHeight;
  return main.length || !hasRoom ? main : toTargets(boxes.slice(0, MAX_PLAIN_BOXES), 'box');
}

function toTarget(node: HTMLElement, kind: FillTarget['kind'], element: HTMLElement): FillTarget {
  const path = selfAndAncestors(node) as HTMLElement[];
  const boxes = path
    .slice(0, path.indexOf(element))
    .filter((box) => box === node || !/^(contents|inline)$/.test(getComputedStyle(box).display))
    .reverse()
    .map((box) => measureBox(box, element));
  const widgetStart = boxes.findIndex(
    (box, index) =>
      (isOutOfFlow(box.node) && kind !== 'named') ||
      isTerminal(box.node) ||
      isSizedByScript(box.node, boxes[index - 1]?.node ?? element),
  );
  const drawing = boxes.at(-1)!;
  const wrappers = boxes.slice(0, widgetStart);
  const wrapper = wrappers.at(-1);
  const used = Math.max(boxes[wrappers.length].height, drawing.height);
  const isAlone = wrapper && flowChildren(wrapper.node).length < 2;
  const sizesDrawing = widgetStart < 0 && !node.matches('canvas,svg:not([viewBox])');
  return {
    drawing,
    wrappers,
    kind,
    closedAppearance: appearanceOf(node, element),
    unused: isAlone ? Math.max(0, wrapper.height - wrapper.edges.height - used) : 0,
    share: shareOf(path, element),
    attempt: { shape: 'stretch', portion: 1, sizesDrawing },
  };
}

/** Chart libraries write the pixels that they measured on their drawing, or on a box around it. */
function isSizedByScript(box: HTMLElement, parent: Element): boolean {
  const [width, height] = (['width', 'height'] as const).map(
    (side) => box.style[side] || (box.matches('svg') && box.getAttribute(side)) || '',
  );
  if (![width, height].every((length) => /^[\d.]+(px)?$/.test(length))) return false;
  const isAsWide = Math.abs(parseFloat(width) - contentWidthOf(parent)) < 2;
  return isAsWide && !box.matches('img,iframe,video,textarea');
}

function measureBox(node: HTMLElement, element: HTMLElement): TargetBox {
  const { padding, borderRightWidth, borderBottomWidth } = getComputedStyle(node);
  const [top, right, bottom, left] = paddingOf(node);
  const edges = {
    width: node.clientLeft + left + right + parseFloat(borderRightWidth),
    height: node.clientTop + top + bottom + parseFloat(borderBottomWidth),
  };
  const overflow = node.scrollHeight - node.clientHeight;
  return { ...measurerIn(element)(node), node, edges, padding, overflow };
}

/** A drawing can use the width of the last box that holds nothing else. `path` leads up from it. */
function shareOf(path: HTMLElement[], element: HTMLElement): number {
  const measure = measurerIn(element);
  const outermost = path.find(
    (node, index) => node === element || onlyChildOf(path[index + 1], ACCESSORIES) !== node,
  )!;
  const areaOf = (box: HTMLElement): number =>
    box.offsetWidth * (contentEndOf(box) + box.scrollTop);
  // The empty end of a scroller around it is no content.
  const empty = path
    .slice(1, path.indexOf(element))
    .filter((box) => /auto|scroll/.test(getComputedStyle(box).overflowY) && flowChildren(box)[0])
    .map((box) => box.offsetWidth * box.clientHeight - areaOf(box));
  const whole = areaOf(element) - Math.max(0, ...empty);
  return (measure(outermost).width * measure(path[0]).height) / whole;
}

export function contentEndOf(element: HTMLElement): number {
  const boxes = flowChildren(element).map(measurerIn(element));
  return Math.max(...boxes.map(({ y, height }) => y + height));
}

/** The largest candidate, with those beside it and those about as large, if they are enough. */
export function chooseMain(candidates: FillTarget[], element: HTMLElement): FillTarget[] {
  const areaOf = ({ drawing }: FillTarget): number => drawing.width * drawing.height;
  const sorted = candidates.toSorted((first, second) => areaOf(second) - areaOf(first));
  const [largest] = sorted;
  const main = sorted.filter(
    (target, index) =>
      areaOf(target) >= areaOf(largest) / (isSideBySide(target.drawing, largest.drawing) ? 5 : 2) &&
      // The layers of one chart are one fill target.
      sorted.findIndex((other) => innermostOf(other).node === innermostOf(target).node) === index,
  );
  const share = main.reduce((sum, target) => sum + target.share, 0);
  return share >= MIN_SHARE && !isForm(element, main, share) ? main : [];
}

/** A field among others belongs to a form, and keeps its size. */
function isForm(element: Element, targets: FillTarget[], share: number): boolean {
  const editors = targets.map(({ drawing }) => drawing.node).filter((it) => it.matches(EDITOR));
  const isOther = (field: Element): boolean =>
    field.getBoundingClientRect().height > 8 &&
    !targets.some((target) => innermostOf(target).node.contains(field));
  const isComment = share < 1 / 2 && editors.some((it) => it.matches('textarea'));
  return isComment || (editors.length > 0 && [...element.querySelectorAll(FIELD)].some(isOther));
}

/**
 * Widgets redraw by replacing their drawing, and apps render a wrapper again. A new box with the same
 * markup takes the old one's place, and its measurements. Says whether one has to be sized again.
 */
export function followReplacements(element: HTMLElement, targets: FillTarget[]): boolean {
  const taken = new Set(targets.flatMap(nodesOf));
  const replaced = new Map<Element, HTMLElement>();
  let needsSizing = false;
  for (const { wrappers, drawing } of targets) {
    let parent = element;
    for (const box of [...wrappers, drawing]) {
      const { node } = box;
      const matches = (other: HTMLElement): boolean =>
        !taken.has(other) &&
        (box === drawing && node.matches('canvas,svg')
          ? isLarge(other)
          : other.className === node.className && other.style.height === node.style.height);
      if (!node.isConnected) {
        const next =
          replaced.get(node) ??
          [...parent.querySelectorAll<HTMLElement>(node.localName)].find(matches);
        if (!next) break;
        taken.add(next);
        replaced.set(node, (box.node = next));
        needsSizing ||= !!box.isSized && !node.matches('canvas,svg');
      }
      parent = box.node;
    }
  }
  return needsSizing;
}
