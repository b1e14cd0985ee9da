import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** One that loops has no end to wait for, and one that was not allowed to start may never have. */
const isUnfinished = (media: HTMLMediaElement): boolean =>
  !media.ended && !media.loop && !media.error && (!media.paused || media.played.length > 0);

/** Calls back when no video or sound in `slide` has more to play: at once, if none has. */
export function afterPlayback(slide: Element, onend: () => void): Undo {
  function check(): void {
    const media = [...slide.querySelectorAll<HTMLMediaElement>('video,audio')];
    // A host's player keeps that attribute, and sends `ended` as a video does.
    if (media.some(isUnfinished) || slide.querySelector('[data-playback=playing]')) return;
    stop();
    onend();
  }

  const stop = undoAll(...['ended', 'error'].map((type) => listen(slide, type, check, true)));
  check();
  return stop;
}
