// Finds what an element is there for: the chart, map, picture, editor or scroller in it.
import { flowChildren, hasFlowContent } from '../../dom/measuring/measure.js';
import { hasOwnText, onlyChildOf } from '../../dom/own-content.js';
import { childrenOf, findElement, isHidden, isInside, renderedChildren } from '../../dom/tree.js';
import { attempt } from '../../dom/undo.js';
import type { FullpageOptions } from '../types.js';
import { LEAST_HEIGHT } from './large-content.js';

export const OPT_OUT = '[data-fullpage-fill=false]';
export const EDITOR = 'textarea,[contenteditable]:not([contenteditable=false])';

/** Anything narrower, in pixels, is an icon or a sparkline. */
const LEAST_WIDTH = 120;
const MOST_BOXES = 150;

export function isLarge(node: Element): boolean {
  const { width, height } = node.getBoundingClientRect();
  return width >= LEAST_WIDTH && height >= LEAST_HEIGHT;
}

/** What the `fill` option names, or with `'auto'`, what has the attribute. */
export function findNamed(element: HTMLElement, fill: FullpageOptions['fill'] & {}): Element[] {
  // A selector is tried inside the element, so that one serves every card of a dashboard.
  const find = (): Element | null | undefined =>
    typeof fill === 'string' ? element.querySelector(fill) : findElement(fill || null);
  const named =
    fill === 'auto'
      ? [...element.querySelectorAll(`[data-fullpage-fill]:not(${OPT_OUT})`)]
      : [attempt(find)];
  return named.filter(
    (node): node is Element =>
      !!node && node !== element && isInside(node, element) && !isHidden(node),
  );
}

/** The large things in an element, outermost first: those that can use room, and the other boxes. */
export function findDrawings(element: HTMLElement): { drawings: Element[]; boxes: Element[] } {
  const drawings: Element[] = [];
  const boxes: Element[] = [];
  const queue = element.matches('svg,table') ? [] : flowChildren(element);
  for (const node of queue) {
    const isInline = getComputedStyle(node).display === 'inline';
    if (node.matches(`${OPT_OUT},table`) || !(isLarge(node) || isInline)) continue;
    if (isLarge(node) && canUseRoom(node)) drawings.push(node);
    else if (queue.length < MOST_BOXES && !node.matches('svg')) {
      if (!isInline && !node.querySelector(OPT_OUT)) boxes.push(node);
      // What is placed absolutely beside other content is a background or a badge.
      queue.push(
        ...(hasFlowContent(node) ? flowChildren(node) : renderedChildren(node).slice(0, 8)),
      );
    }
  }
  return { drawings, boxes };
}

function canUseRoom(node: Element): boolean {
  if (node.matches(`canvas,svg,iframe,video,${EDITOR}`)) return true;
  const { overflowY, float } = getComputedStyle(node);
  // Text runs round it otherwise.
  if (node.matches('img')) return float === 'none' && !hasOwnText(node.parentElement ?? node);
  if (overflowY === 'visible') return false;
  const scrolls = /auto|scroll/.test(overflowY);
  if (scrolls && node.scrollHeight > node.clientHeight + 4) return true;
  // An editor's scroller, which has the gutter too.
  if (
    scrolls &&
    childrenOf(node)
      .slice(0, 4)
      .some((child) => child.matches(EDITOR))
  )
    return true;
  // A map, or anything else that places its own content, unless that is one drawing.
  return (
    node.childElementCount > 0 &&
    !hasFlowContent(node) &&
    !onlyChildOf(node)?.matches('img,picture,canvas,iframe,video')
  );
}
