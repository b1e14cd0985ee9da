// Finds what an element is there for: the chart, map, picture, editor or scroller in it.
import { flowChildren, hasFlowContent, MIN_WIDTH } from '../../dom/measure.js';
import { childrenOf, hasOwnText, onlyChildOf, renderedChildren } from '../../dom/tree.js';
import { findSoleContent } from '../layout/blocks.js';
import { isLarge } from '../layout/widgets.js';

export const OPT_OUT = '[data-fullpage-fill=false]';
export const EDITOR = 'textarea,[contenteditable]:not([contenteditable=false])';

const MAX_BOXES = 150;

/** The large things in an element, outermost first: those that can use room, and the other boxes. */
export function findDrawings(element: HTMLElement): { drawings: Element[]; boxes: Element[] } {
  const drawings: Element[] = [];
  const boxes: Element[] = [];
  const queue = element.matches('svg,table') ? [] : flowChildren(element);
  // A wide diagram can be as low as a line of text.
  const strip = findSoleContent(element, 'svg')?.at(-1);
  if (strip && strip !== element && strip.clientWidth >= MIN_WIDTH && !strip.closest(OPT_OUT))
    return { drawings: [strip], boxes };
  for (const node of queue) {
    const isInline = getComputedStyle(node).display === 'inline';
    if (node.matches(OPT_OUT) || !(isLarge(node) || isInline)) continue;
    if (isLarge(node) && canUseRoom(node, element)) drawings.push(node);
    else if (queue.length < MAX_BOXES && !node.matches('svg,table')) {
      if (!isInline && !node.querySelector(OPT_OUT)) boxes.push(node);
      // What is placed absolutely beside other content is a background or a badge.
      queue.push(
        ...(hasFlowContent(node) ? flowChildren(node) : renderedChildren(node).slice(0, 8)),
      );
    }
  }
  return { drawings, boxes };
}

/** Rows of text in a box that its script sizes, with a hidden field for the keys. */
export const isTerminal = (node: Element): boolean =>
  node.matches('div[style*=width][style*=height]') &&
  node.querySelector('textarea')?.checkVisibility({ opacityProperty: true }) === false;

function canUseRoom(node: Element, element: HTMLElement): boolean {
  if (node.matches(`canvas,svg,iframe,video,${EDITOR}`) || isTerminal(node)) return true;
  const { overflowY, float } = getComputedStyle(node);
  // Text wraps around it otherwise.
  if (node.matches('img')) return float === 'none' && !hasOwnText(node.parentElement ?? node);
  if (overflowY === 'visible') return false;
  if (/auto|scroll/.test(overflowY) && isMainScroller(node, element)) return true;
  // A map, or anything else that places its own content, unless that is one drawing.
  const wrapsDrawing = onlyChildOf(node)?.matches('img,picture,canvas,iframe,video');
  return node.childElementCount > 0 && !wrapsDrawing && !hasFlowContent(node);
}

function isMainScroller(node: Element, element: HTMLElement): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = node;
  if (scrollHeight > clientHeight + 4) {
    // Around one drawing that is slightly too large for it, that drawing is what should grow.
    const drawings = [...node.querySelectorAll('canvas,svg,video,img')].slice(0, 8);
    const hasLargeOne = drawings.some((it) => it.clientHeight > scrollHeight / 2);
    return scrollHeight > 1.5 * clientHeight || !hasLargeOne;
  }
  return (
    // An editor's scroller has the gutter too.
    childrenOf(node)
      .slice(0, 4)
      .some((child) => child.matches(EDITOR)) ||
    // Its horizontal scrollbar would be below the window.
    (scrollWidth > clientWidth + 4 && element.scrollHeight > innerHeight) ||
    (node.matches('pre,pre > code') && clientHeight > element.scrollHeight / 2)
  );
}
