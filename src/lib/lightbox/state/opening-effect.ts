import { animateEach } from '../../core/motion/keyframes.js';
import { alignPicture, pictureOf, unfoldKeyframes } from '../../core/motion/unfold.js';
import type { Stage } from '../../core/types.js';
import { holdStyles } from '../../dom/hold-styles.js';
import type { ViewerState } from './viewer-state.svelte.js';
import { thumbnailFraming } from './thumbnail-framing.js';

/** The viewer's opening and closing: `effect` moves the current picture, and the rest fades around it. */
export function openingEffect(stage: Stage, viewer: ViewerState): Animation[] {
  const { panZoom, track, backdrop } = viewer;
  const { effect = growFromThumbnail } = viewer.options;
  const thumbnail = viewer.thumbnail();
  const { frame } = panZoom;
  const from = thumbnail ? thumbnailFraming(thumbnail) : null;
  // Effects expect an element that is upright, and laid out where it is seen.
  const shown = panZoom.stop();
  const { x } = track.stop();
  panZoom.layOut({ ...shown, x: shown.x + x });
  if (x) track.set({ x: 0 });
  const rotation = from && panZoom.file.turns && viewer.extras()!.unrotate(panZoom, stage.signal);
  const { opacity } = backdrop.stop();
  const origin = thumbnail ?? frame;
  const motion = effect({ ...stage, element: frame, origin, from, to: panZoom.view });
  const fades = [...stage.element.querySelectorAll(':scope > [data-lightbox-veil]')].map((veil) =>
    veil.animate({ opacity: [0, opacity] }, 1),
  );
  // The picture has left its place, and is not to be seen there as well.
  if (from) stage.signal.addEventListener('abort', holdStyles(thumbnail!, { opacity: 0 }));
  return [...fades, ...motion, ...(rotation ? [rotation()] : [])];
}

function growFromThumbnail({ element, origin, from, to }: Stage): Animation[] {
  if (!from) return [element.animate({ opacity: [0, 1] }, 1)];
  const isDiagram = origin.matches('svg') && element.querySelector('svg');
  const picture = pictureOf(element);
  const start = alignPicture(picture ?? to, isDiagram ? { ...from, fit: 'contain' } : from, to);
  const growth = animateEach(element, unfoldKeyframes(from, to, start));
  // Anything else is not what the thumbnail showed, so the one fades into the other.
  return picture || isDiagram ? growth : [...growth, element.animate({ opacity: [0, 1, 1, 1] }, 1)];
}
