import { boxOf, watchSize } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import type { Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { Bounds } from '../layout/bounds.js';
import type { Swap, SwapPlan, SwapStage } from './define-effect.js';
import { addBox, createSurfaces, type Surfaces } from './surfaces.js';
import { isPaused, type Controls } from './timeline.js';
import { durationOn, timeOf, watchClock } from './watch-clock.js';

export interface Swappable {
  readonly bounds: Bounds;
  readonly isLifted: boolean;
  /** Puts it in the top layer, with its open layout. */
  lift(): void;
  /** Puts it back in the page's flow. */
  lower(): void;
  /** In the flow, keeps what the page does to an open element from moving its neighbours, if it has to. */
  keepClosedSize?(): boolean;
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
  lifted?(): Animation[];
  onlift?(): void;
}

export const surfacesOf = (scenery: Scenery): Surfaces =>
  (scenery.surfaces ??= createSurfaces(scenery.layer));

/** Plays an effect's swap. */
export function animateSwap(planSwap: Swap['plan'], request: SwapRequest): Animation[] {
  const { element, subject, scenery, signal } = request;
  const scene = addBox(surfacesOf(scenery).root);
  signal.addEventListener('abort', () => scene.remove());
  const { x, y, width, height } = subject.bounds;
  const place = addBox(scene, { left: x, top: y, width, height });
  const plan = planSwap({ ...request, scene, to: boxOf(subject.isLifted ? element : place) });
  // Chromium draws every frame for an animation that has no keyframes.
  return followSwap(plan, request, place.animate({ opacity: [0, 0] }, 1));
}

const isFade = ({ effect }: Animation): boolean =>
  'opacity' in (effect as KeyframeEffect).getKeyframes()[0];

/** Lifts and lowers the subject as the progress passes the plan's point, in either direction. */
function followSwap(plan: SwapPlan, request: SwapRequest, clock: Animation): Animation[] {
  const { subject, signal } = request;
  const animateLayout = (): Animation[] =>
    subject.isLifted ? [...plan.lifted(), ...(request.lifted?.() ?? [])] : plan.inPage();
  const timeOfSwap = (): number => timeOf(clock, request.isReversed() ? 1 - plan.at : plan.at);
  let animations = animateLayout();
  let stopWaiting: Undo | undefined;

  function swap(): void {
    stopWaiting?.();
    for (const animation of animations) animation.cancel();
    if (subject.isLifted) subject.lower();
    else {
      subject.lift();
      request.onlift?.();
    }
    subject.keepClosedSize?.();
    if (signal.aborted) return;
    animations = animateLayout();
    const fades = animations.filter(isFade);
    const others = animations.filter((animation) => !fades.includes(animation));
    for (const animation of others) animation.cancel();
    request.add(fades);
    if (!isPaused(clock)) fadeAfterLayout(fades);
    // The newest observer is told last, so the content measures itself before it is transformed.
    stopWaiting = watchSize((clock.effect as KeyframeEffect).target!, () => {
      stopWaiting!();
      if (!signal.aborted) request.add(others);
    });
  }

  /** However long this frame's layout takes, the content then fades in. What travels does not wait. */
  function fadeAfterLayout(fades: Animation[]): void {
    /** A fade that is behind by less than this share of the duration catches up, and so ends on time. */
    const UNNOTICED = 0.12;
    const time = timeOfSwap();
    for (const fade of fades) {
      fade.pause();
      fade.currentTime = time;
    }
    // Not in the next frame: a tab that is hidden meanwhile has none.
    afterTask(() => {
      if (isPaused(clock)) return;
      const { startTime, playbackRate } = clock;
      const delay = performance.now() - +startTime! - time / playbackRate;
      for (const fade of fades.filter(isPaused)) {
        if (delay < durationOn(clock) * UNNOTICED) fade.startTime = startTime;
        else fade.play();
      }
    });
  }

  function check(): void {
    if (request.progress() >= plan.at !== subject.isLifted) swap();
  }

  watchClock(clock, timeOfSwap, check, signal);
  keepClosedSize(request);
  return [clock, ...plan.always, ...animations];
}

/** Looks at a subject in the page after each change, and in each frame while it has to be held. */
function keepClosedSize({ element, subject, signal }: SwapRequest): void {
  let frame = 0;
  function lookSoon(isFirst = false): void {
    if (subject.isLifted) return;
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      // In the first frame a CSS transition has changed nothing yet.
      if (!signal.aborted && (subject.keepClosedSize?.() || isFirst)) lookSoon();
    });
  }
  const observer = new MutationObserver(() => lookSoon());
  observer.observe(element, {
    childList: true,
    attributes: true,
    subtree: true,
    characterData: true,
  });
  signal.addEventListener('abort', () => observer.disconnect());
  lookSoon(true);
}
