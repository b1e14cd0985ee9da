// The timers of a slideshow, for a group and for the lightbox.
import { listen, undoAll, type Undo } from './undo.js';
import { afterTask } from './wait.js';

const SLIDE_TIME = 4000;
/** How many milliseconds without input mean that the visitor is only watching. */
export const IDLE_TIME = 3000;

const INPUT = ['pointermove', 'pointerdown', 'pointerup', 'pointercancel', 'keydown', 'wheel'];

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

/** Calls `oninput` for each input, and `onidle` whenever there has been none for `time` ms. */
export function watchIdle(time: number, onidle: () => void, oninput: (event: Event) => void): Undo {
  let cancel = afterTask(onidle, time);
  let pointerPlace = '';

  function onevent(event: PointerEvent): void {
    // WebKit reports a move when the content changes under a pointer that lies still.
    if (event.type === 'pointermove') {
      if (pointerPlace === `${event.screenX} ${event.screenY}`) return;
      pointerPlace = `${event.screenX} ${event.screenY}`;
    }
    cancel();
    cancel = afterTask(onidle, time);
    oninput(event);
  }

  return undoAll(
    () => cancel(),
    ...INPUT.map((type) => listen(window, type, onevent, { capture: true, passive: true })),
  );
}
