import { borrowAttribute, holdStyles } from './borrow.js';
import type { Framing } from './geometry.js';
import { findScrolled, rememberScroll } from './inner-scroll.js';
import { boxOf, framingOf } from './measure.js';
import { createPlaceholder } from './placeholder.js';
import { ensureStyles } from './styles.js';
import { raise } from './top-layer.js';
import { undoAll, type Undo } from './undo.js';

export interface Absence {
  placeholder: HTMLElement;
  /** Where the element belongs now: the placeholder moves with the page. */
  home(): Framing;
  /** Puts the element back in its place. */
  end: Undo;
}

/**
 * Takes an element out of the page's flow and into the top layer, leaving a placeholder. `dress`
 * runs once the element is measured, and before it is laid out again.
 */
export function leaveHome(element: HTMLElement, dress: () => Undo): Absence {
  ensureStyles(element);
  const left = framingOf(element);
  const scrolled = findScrolled(element);
  const placeholder = createPlaceholder(element);

  const undress = dress();
  const { display } = getComputedStyle(element);
  // These have no box to fill the window with, and a table cannot scroll.
  const needsBlock =
    /^(none|contents)$/.test(display) || (display === 'table' && left.height > innerHeight);
  element.after(placeholder);
  const shrink = undoAll(
    () => skipTransitions(element),
    undress,
    () => placeholder.remove(),
    borrowAttribute(element, 'data-fullpage-box', needsBlock ? 'block' : ''),
    holdStyles(element, {
      transform: 'none',
      translate: 'none',
      scale: 'none',
      rotate: 'none',
      clipPath: 'none',
      borderRadius: 0,
    }),
    raise(element),
  );
  const start = boxOf(placeholder);

  return {
    placeholder,
    home() {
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
