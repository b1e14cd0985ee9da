import { boxOf, watchSize } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import type { Bounds } from '../layout/bounds.js';
import type { Swap, SwapPlan, SwapStage } from './define-swap.js';
import { fadeAfterLayout } from './fade-after-layout.js';
import { addBox, Surfaces } from './surfaces.js';
import type { Controls, Course } from './timeline.js';
import { watchClock } from './watch-clock.js';

export interface Swappable {
  readonly isLifted: boolean;
  readonly bounds: Bounds;
  lift(): void;
  lower(): void;
  /** Called in each frame that it spends in the page. */
  keepClosedSize?(): void;
}

/** What the animations of an element and its companions share, from opening to closing. */
export interface Scenery {
  layer: Layer;
  surfaces?: Surfaces;
}

export interface SwapRequest extends Controls, Omit<SwapStage, 'to' | 'scene'> {
  subject: Swappable;
  scenery: Scenery;
  /** More that applies only while the subject is lifted. */
  lifted?: Animation[];
  onswap?: () => void;
}

/** About as far as the progress goes in one frame. */
const NEAR = 0.1;

const surfacesOf = (scenery: Scenery): Surfaces =>
  (scenery.surfaces ??= new Surfaces(scenery.layer));

/** Plays an effect's swap. An element that is never in the page has none, and ships none of this. */
export const layoutSwap = {
  prepare: surfacesOf,
  animate(planSwap: Swap['plan'], request: SwapRequest): Animation[] {
    const { element, subject, scenery, signal, lifted = [] } = request;
    const surfaces = surfacesOf(scenery);
    const to = subject.isLifted ? boxOf(element) : surfaces.resolve(subject.bounds);
    const scene = surfaces.add(signal);
    const plan = planSwap({ ...request, to, scene });
    plan.lifted.push(...lifted);
    return followSwap(plan, request, scene);
  },
};

export type LayoutSwap = typeof layoutSwap;

/** Lifts and lowers the subject as the progress passes the plan's point, in either direction. */
function followSwap(plan: SwapPlan, request: SwapRequest, scene: HTMLElement): Animation[] {
  const { subject } = request;
  // Chromium draws every frame for an animation whose target has no box, or has a second one of its
  // kind. That is no loss while the subject is in the page, where each frame is looked at.
  const boxless = addBox(scene, { display: 'none' });
  const switchInPage = switcher(plan.inPage, () => addEmptyBox(scene));
  const switchLifted = switcher(plan.lifted, () => boxless);

  let course: Course;

  function swap(isLifted: boolean): void {
    switchLifted(false);
    if (isLifted) subject.lift();
    else subject.lower();
    subject.keepClosedSize?.();
    request.onswap?.();
    switchInPage(!isLifted);
    // The newest observer is told last, so the content measures itself before it is transformed.
    const stop = watchSize(scene, () => {
      stop!();
      switchLifted(subject.isLifted);
    });
    if (request.signal.aborted) return;
    fadeAfterLayout(course, plan.at, isLifted ? plan.lifted : plan.inPage);
    request.prolong();
  }

  function checkProgress(): void {
    const shouldBeLifted = request.progress() >= plan.at;
    if (shouldBeLifted !== subject.isLifted) swap(shouldBeLifted);
    else subject.keepClosedSize?.();
  }

  switchInPage(!subject.isLifted);
  switchLifted(subject.isLifted);
  request.follow((current) => watchClock((course = current), plan.at + NEAR, checkProgress));
  const clock = addEmptyBox(scene).animate({ opacity: [0, 0] }, 1);
  return [clock, ...plan.always, ...plan.inPage, ...plan.lifted];
}

const addEmptyBox = (scene: Element): Element => addBox(scene, { width: '0', height: '0' });

/**
 * Gives a function that points animations at their own targets, or at stand-ins. With no target they
 * would drop out of `getAnimations()`, and not be scrubbed.
 */
function switcher(animations: Animation[], standIn: () => Element): (applies: boolean) => void {
  const effects = animations.map(({ effect }) => effect as KeyframeEffect);
  const targets = effects.map(({ target }) => [standIn(), target]);
  return (applies) =>
    effects.forEach((effect, index) => (effect.target = targets[index][+applies]));
}
