import { afterTask } from '../../dom/wait.js';
import type { Course } from './timeline.js';
import { isPaused, timeOf } from './watch-clock.js';

const isFade = ({ effect }: Animation): boolean =>
  'opacity' in (effect as KeyframeEffect).getKeyframes()[0];

/**
 * Takes the fades among `animations` back to `point`, to go on once this frame is drawn. However
 * long its layout takes, the content then fades in. What travels does not wait.
 */
export function fadeAfterLayout(course: Course, point: number, animations: Animation[]): void {
  if (isPaused(course.clock)) return;
  const fades = animations.filter(isFade);
  const time = timeOf(course, point);
  for (const fade of fades) {
    fade.pause();
    fade.currentTime = time;
  }
  // Not in the next frame: a tab that is hidden meanwhile has none.
  afterTask(() => {
    if (!isPaused(course.clock)) for (const fade of fades.filter(isPaused)) fade.play();
  });
}
