import { listen, undoAll, type Undo } from './undo.js';

const SLIDE_TIME = 4000;

/** The milliseconds that a `slideshow` option gives each slide. */
export const slideTime = (slideshow: true | number): number =>
  slideshow === true ? SLIDE_TIME : slideshow;

/** Calls `advance` once, when a slide has been seen for its time. A hidden tab starts it anew. */
export function afterSlideTime(slideshow: true | number, advance: () => void): Undo {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function restart(): void {
    clearTimeout(timer);
    if (!document.hidden) timer = setTimeout(finish, slideTime(slideshow));
  }

  function finish(): void {
    stop();
    advance();
  }

  const stop = undoAll(() => clearTimeout(timer), listen(document, 'visibilitychange', restart));
  restart();
  return stop;
}
