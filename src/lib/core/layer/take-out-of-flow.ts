import { borrowAttribute, borrowAttributes } from '../../dom/attributes.js';
import type { Framing } from '../../dom/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { boxOf, framingOf } from '../../dom/measure.js';
import { findScrolled, rememberScroll } from '../../dom/scroll-offsets.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { adoptLayerStyles } from './layer-styles.js';
import { createPlaceholder } from './placeholder.js';
import { enterTopLayer } from './top-layer.js';

const SHAPING = ['transform', 'translate', 'scale', 'rotate', 'clipPath'] as const;

export interface OutOfFlow {
  placeholder: HTMLElement;
  /** Where the element belongs now: the placeholder moves with the page. */
  closedBox(): Framing;
  /** Puts the element back in its place. */
  end: Undo;
}

/**
 * Takes an element out of the page's flow and into the top layer, leaving a placeholder. `prepare`
 * runs once the element is measured, and before it is laid out again.
 */
export function takeOutOfFlow(element: HTMLElement, prepare: () => Undo): OutOfFlow {
  adoptLayerStyles(element);
  const left = framingOf(element);
  const scrolled = findScrolled(element);
  const placeholder = createPlaceholder(element);

  const undoPrepare = prepare();
  const style = getComputedStyle(element);
  const hasNoBox = /^(none|contents)$/.test(style.display);
  const squared: Keyframe = { borderRadius: 0 };
  // Only where needed: in Chromium even a held `transform: none` captures fixed descendants.
  for (const name of SHAPING) if (style[name] !== 'none') squared[name] = 'none';
  element.after(placeholder);
  const shrink = undoAll(
    () => rebalanceColumns(element),
    // Once styles are settled: WebKit otherwise forgets the space after an inline box.
    () => placeholder.remove(),
    () => skipTransitions(element),
    undoPrepare,
    borrowAttribute(element, 'data-fullpage-box', hasNoBox ? 'block' : ''),
    holdStyles(element, squared),
    enterTopLayer(element),
    // A table grows with its content, and only as a block can it scroll instead.
    element.matches('table') &&
      element.offsetHeight > innerHeight &&
      borrowAttributes(element, { 'data-fullpage-box': 'block', 'data-fullpage-table': '' }),
  );
  const start = boxOf(placeholder);

  return {
    placeholder,
    closedBox() {
      const { x, y } = boxOf(placeholder);
      return { ...left, x: left.x + x - start.x, y: left.y + y - start.y };
    },
    end: rememberScroll(scrolled, shrink),
  };
}

/** With `transition: all`, an element that has landed would set off again from the window's size. */
function skipTransitions(element: Element): void {
  for (const animation of element.getAnimations?.() ?? []) {
    if (animation instanceof CSSTransition) animation.finish();
  }
}

/** WebKit keeps CSS columns as tall as the element was while open, until it is laid out anew. */
function rebalanceColumns(element: Element): void {
  if (!selfAndAncestors(element).some((node) => /\d/.test(getComputedStyle(node).columns))) return;
  boxOf(element);
  const release = holdStyles(element, { breakInside: 'auto', marginBottom: '1px' });
  boxOf(element);
  release();
}
