// Finds what an element is there for: the chart, map, editor or scroller that should take the room.
import { isSideBySide } from '../../../dom/measuring/boxes.js';
import type { Box, Size } from '../../../dom/measuring/geometry.js';
import {
  contentWidthOf,
  flowChildren,
  hasFlowContent,
  measurerIn,
} from '../../../dom/measuring/layout.js';
import { renderedChildren } from '../../../dom/outside.js';
import {
  findElement,
  isHidden,
  isInside,
  onlyChildOf,
  selfAndAncestors,
} from '../../../dom/tree.js';
import { attempt } from '../../../dom/undo.js';
import type { FullpageOptions } from '../../types.js';

export interface Part {
  /** What is seen to grow. */
  content: Element;
  /** What is given the height: the content, or the box that a script sizes it from. */
  box: HTMLElement;
  /** The content's size when it was found. */
  size: Size;
  /** Whether the content has been seen to keep the ratio of that size. */
  keepsRatio?: boolean;
}

const OPT_IN = '[data-fullpage-fill]:not([data-fullpage-fill=false])';
const OPT_OUT = '[data-fullpage-fill=false]';
const EDITOR = 'textarea,[contenteditable]:not([contenteditable=false])';
const FIELD =
  'textarea,input:not([type=hidden],[type=button],[type=submit],[type=checkbox],[type=file],[type=search])';

/** Anything smaller, in pixels, is an icon or a sparkline. */
const SMALLEST = { width: 120, height: 60 };
/** The share of the element that its parts must have between them. */
const LEAST_SHARE = 1 / 4;
const MOST_BOXES = 150;

/** The parts that the user has named, or else those that make up most of the element. */
export function findParts(element: HTMLElement, option: FullpageOptions['fill']): Part[] {
  const fill = option ?? 'auto';
  if (fill === false || element.matches(OPT_OUT) || isHidden(element)) return [];
  const named =
    fill === 'auto'
      ? [...element.querySelectorAll(OPT_IN)]
      : [attempt(() => findNamed(element, fill))];
  const usable = named.filter(
    (node): node is Element =>
      !!node && node !== element && isInside(node, element) && !isHidden(node),
  );
  if (usable.length || fill !== 'auto') return usable.map((node) => toPart(node, element));
  if (element.matches('svg,table') || !hasFlowContent(element)) return [];
  return chooseMain(findCandidates(element), element);
}

/** A selector is tried inside the element, so that one serves every card of a dashboard. */
const findNamed = (
  element: Element,
  source: Parameters<typeof findElement>[0],
): Element | null | undefined =>
  typeof source === 'string' ? element.querySelector(source) : findElement(source);

function toPart(content: Element, element: HTMLElement): Part {
  const path = selfAndAncestors(content);
  const inside = path.slice(0, path.indexOf(element)) as HTMLElement[];
  const followsParent = (node: HTMLElement, index: number): boolean =>
    isSizedByScript(node, path[index + 1]) ||
    (index === 0 &&
      (node.matches('canvas,svg:not([viewBox])') || isSizedByScript(inside[1], path[2])));
  return {
    content,
    box: inside.find((node, index) => !followsParent(node, index)) ?? inside.at(-1)!,
    size: measurerIn(element)(content),
  };
}

/** Chart libraries put their drawing in a box whose `style` has the pixels that they measured. */
function isSizedByScript(box: HTMLElement | undefined, parent: Element): boolean {
  const { width = '', height = '' } = box?.style ?? {};
  const isInPixels = width.endsWith('px') && height.endsWith('px');
  return isInPixels && Math.abs(parseFloat(width) - contentWidthOf(parent)) < 2;
}

function findCandidates(element: HTMLElement): Part[] {
  const measure = measurerIn(element);
  const parts = new Map<Element, Part>();
  const queue = flowChildren(element);
  for (const node of queue) {
    const { width, height } = measure(node);
    const isInline = getComputedStyle(node).display === 'inline';
    const isLarge = width >= SMALLEST.width && height >= SMALLEST.height;
    if (node.matches(`${OPT_OUT},table`) || !(isLarge || isInline)) continue;
    if (isLarge && canUseRoom(node)) {
      const part = toPart(node, element);
      parts.set(part.box, part);
    } else if (queue.length < MOST_BOXES && !node.matches('svg')) {
      // What is placed absolutely beside other content is a background or a badge.
      queue.push(
        ...(hasFlowContent(node) ? flowChildren(node) : renderedChildren(node).slice(0, 8)),
      );
    }
  }
  return [...parts.values()];
}

function canUseRoom(node: Element): boolean {
  if (node.matches(`canvas,svg,iframe,video,${EDITOR}`)) return true;
  const { overflowY } = getComputedStyle(node);
  if (overflowY === 'visible') return false;
  const scrolls = /auto|scroll/.test(overflowY);
  if (scrolls && node.scrollHeight > node.clientHeight + 4) return true;
  // An editor's scroller, which has the gutter too.
  if (scrolls && [...node.children].slice(0, 4).some((child) => child.matches(EDITOR))) return true;
  // A map, or anything else that places its own content. A lone picture would be stretched.
  return (
    node.childElementCount > 0 &&
    !hasFlowContent(node) &&
    !onlyChildOf(node)?.matches('img,picture,canvas,iframe,video')
  );
}

/** The largest part, with those beside it and those about as large, if they are enough. */
function chooseMain(candidates: Part[], element: HTMLElement): Part[] {
  const measure = measurerIn(element);
  const areaOf = ({ width, height }: Box): number => width * height;
  const sized = candidates
    .map((part) => ({
      part,
      box: measure(part.content),
      room: areaOf({
        ...measure(part.content),
        width: measure(outermostWrapper(part.content, element)).width,
      }),
    }))
    .sort((first, second) => areaOf(second.box) - areaOf(first.box));
  const largest = sized[0]?.box;
  const main = sized.filter(
    ({ box }) => areaOf(box) >= areaOf(largest) / (isSideBySide(box, largest) ? 5 : 2),
  );

  const children = flowChildren(element).map(measure);
  const height = Math.max(...children.map((box) => box.y + box.height)) + element.scrollTop;
  const share = main.reduce((sum, { room }) => sum + room, 0) / (element.offsetWidth * height);
  const parts = main.map(({ part }) => part);
  return share >= LEAST_SHARE && !isForm(element, parts, share) ? parts : [];
}

/** The last ancestor that holds nothing else. Its width is there for the content to use. */
function outermostWrapper(content: Element, element: Element): Element {
  const path = selfAndAncestors(content);
  return path.find(
    (node, index) =>
      node === element ||
      onlyChildOf(
        path[index + 1],
        '[data-fullpage-toggle],[data-fullpage-controls],[data-fullpage-opener],script,style',
      ) !== node,
  )!;
}

/** A field among others is part of a form, and keeps its size. */
function isForm(element: Element, parts: Part[], share: number): boolean {
  if (!parts.some(({ content }) => content.matches(EDITOR))) return false;
  const isOther = (field: Element): boolean =>
    field.getBoundingClientRect().height > 8 && !parts.some(({ box }) => box.contains(field));
  const isComment = share < 1 / 2 && parts.some(({ content }) => content.matches('textarea'));
  return isComment || [...element.querySelectorAll(FIELD)].some(isOther);
}
