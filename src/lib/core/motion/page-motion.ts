// How an element of the page plays its `effect`: with a change of layout midway, or lifted throughout.
import type { Framing } from '../../dom/geometry.js';
import { boxOf, framingOf, isInSight } from '../../dom/measure.js';
import { findElement } from '../../dom/tree.js';
import { attempt } from '../../dom/undo.js';
import type { FullpageOptions } from '../types.js';
import type { Swap, SwappingEffect } from './define-effect.js';
import { fadeBy } from './keyframes.js';
import { animateSwap, surfacesOf, type Scenery, type Swappable } from './layout-swap.js';
import { morph } from './morph.js';
import { durationOf, pointerOfClick, runEffect } from './motion.js';
import type { Controls } from './timeline.js';

interface Subject extends Swappable {
  /** Where it belongs when closed. */
  closedBox(): Framing;
}

export interface PageMotion {
  /** Whether opening leaves the element in the page at first. If not, it has to be lifted at once. */
  startsInPage(): boolean;
  /** `findButton` gives the exit button, if it is to show. */
  plan(controls: Controls, findButton: () => Element | undefined): Animation[];
}

export function createPageMotion(
  subject: Subject,
  scenery: Scenery,
  options: () => FullpageOptions,
): PageMotion {
  const { element } = scenery.layer;
  const findOrigin = (): Element => attempt(() => findElement(options().origin)) ?? element;
  const findEffect = (): SwappingEffect => options().effect ?? morph;

  /** The box that it grows from and returns to. */
  function startBox(origin: Element): Framing {
    const closedBox = subject.closedBox();
    return origin === element ? closedBox : framingOf(origin);
  }

  /** The effect's way to change the layout during the animation, if it has one that suits. */
  function findSwap(origin: Element, from: Framing): Swap | undefined {
    const { swap } = findEffect();
    // An `<svg>` cannot be a popover, so an ancestor could keep it under its own surface.
    if (!swap || !element.showPopover || !isInSight(from)) return;
    if (getComputedStyle(origin).visibility !== 'visible') return;
    if (swap.suits?.(element) ?? origin === element) return swap;
  }

  function startsInPage(): boolean {
    if (!durationOf(options(), true)) return false;
    const origin = findOrigin();
    if (!findSwap(origin, startBox(origin))) return false;
    // Now, since making the surfaces later would lift the element a second time.
    surfacesOf(scenery);
    return origin === element;
  }

  function plan(controls: Controls, findButton: () => Element | undefined): Animation[] {
    const origin = findOrigin();
    const from = startBox(origin);
    const swap = findSwap(origin, from);
    // Only a button that is to show: an animation with nothing to show runs on the main thread.
    function lifted(): Animation[] {
      const button = findButton();
      return button ? [fadeBy(button, [0.85, 0], [1, 1])] : [];
    }
    if (swap) {
      const stage = { ...controls, element, origin, from, pointer: pointerOfClick() };
      const onlift = surfacesOf(scenery).restack;
      return animateSwap(swap.plan, { ...stage, subject, scenery, lifted, onlift });
    }
    // The element has its open layout throughout, as an effect of the user's own expects.
    subject.lift();
    const ends = { element, origin, from: isInSight(from) ? from : null, to: boxOf(element) };
    return [...runEffect(findEffect(), controls, ends), ...lifted()];
  }

  return { startsInPage, plan };
}
