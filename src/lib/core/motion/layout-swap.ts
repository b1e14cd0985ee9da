import type { Framing } from '../../dom/measuring/geometry.js';
import type { Effect, Stage } from '../types.js';
import { addBox } from './surfaces.js';

/** An effect's animations, in a motion during which the element changes its layout. */
export interface SwapPlan {
  /** The progress at which the element cannot be seen, and so leaves the page or returns to it. */
  at: number;
  always: Animation[];
  /** These apply only while the element is in the page, with its closed layout. */
  inPage: Animation[];
  /** These apply only while it is lifted, with its open layout. */
  lifted: Animation[];
}

export interface SwapStage extends Stage {
  from: Framing;
  /** A window-sized box under the lifted element, to put surfaces in. */
  scene: HTMLElement;
}

/** A built-in effect that can also play with the element left in the page for a part of the way. */
export interface SwappingEffect extends Effect {
  canSwap?(element: HTMLElement): boolean;
  planSwap?(stage: SwapStage): SwapPlan;
}

export interface Swappable {
  readonly isLifted: boolean;
  lift(): void;
  lower(): void;
  /** Called in each frame that it spends in the page. */
  keepClosedSize?(): void;
}

/**
 * Lifts and lowers `subject` as the progress passes the plan's point, in either direction. It looks
 * in every frame, so that it also follows animations that are reversed or scrubbed.
 */
export function followSwap(
  plan: SwapPlan,
  subject: Swappable,
  { scene, progress, signal }: Pick<SwapStage, 'scene' | 'progress' | 'signal'>,
  onswap?: () => void,
): Animation[] {
  // An animation with no target would drop out of `getAnimations()`, and not be scrubbed.
  const idle = addBox(scene, { display: 'none' });
  const switchInPage = switcher(plan.inPage, idle);
  const switchLifted = switcher(plan.lifted, idle);
  let frame = requestAnimationFrame(check);

  function check(): void {
    frame = requestAnimationFrame(check);
    const shouldBeLifted = progress() >= plan.at;
    if (shouldBeLifted !== subject.isLifted) swap(shouldBeLifted);
    else subject.keepClosedSize?.();
  }

  // The content measures itself in between, when no animation transforms it.
  function swap(isLifted: boolean): void {
    switchLifted(false);
    if (isLifted) subject.lift();
    else subject.lower();
    subject.keepClosedSize?.();
    onswap?.();
    switchAnimations();
  }

  function switchAnimations(): void {
    switchInPage(!subject.isLifted);
    switchLifted(subject.isLifted);
  }

  switchAnimations();
  signal.addEventListener('abort', () => cancelAnimationFrame(frame));
  return [...plan.always, ...plan.inPage, ...plan.lifted];
}

/** Gives a function that points animations at their own targets, or away from them. */
function switcher(animations: Animation[], idle: Element): (applies: boolean) => void {
  const effects = animations.map(({ effect }) => effect as KeyframeEffect);
  const targets = effects.map(({ target }) => target);
  return (applies) =>
    effects.forEach((effect, index) => (effect.target = applies ? targets[index] : idle));
}

/** Animates opacity through `[progress, opacity]` stops, holding the first and the last. */
export function fadeBy(element: Element, ...stops: [number, number][]): Animation {
  const all = [[0, stops[0][1]], ...stops, [1, stops.at(-1)![1]]];
  return element.animate(
    all.map(([offset, opacity]) => ({ offset, opacity })),
    1,
  );
}
