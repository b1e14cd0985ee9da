import { morph } from '../../core/motion/morph.js';
import type { Effect, Stage } from '../../core/types.js';
import { holdStyles } from '../../dom/hold-styles.js';
import type { MovingParts } from '../motion/drags.js';
import { thumbnailFraming } from './thumbnail-framing.js';

/** The viewer's way in and out: `effect` moves the current picture, and the rest fades around it. */
export function openingEffect(
  stage: Stage,
  { panZoom, track, backdropFade }: MovingParts,
  thumbnail: Element | null | undefined,
  effect: Effect = morph(),
): Animation[] {
  const { frame } = panZoom;
  const from = thumbnail ? thumbnailFraming(thumbnail) : null;
  // Effects expect an element that is laid out where it is seen.
  const shown = panZoom.stop();
  panZoom.layOut({ ...shown, x: shown.x + track.stop().x });
  track.set({ x: 0 });
  const { opacity } = backdropFade.stop();
  const fades = [...stage.element.querySelectorAll(':scope > [data-lightbox-veil]')].map((part) =>
    part.animate({ opacity: [0, opacity] }, 1),
  );
  // The picture has left its place, and is not to be seen there as well.
  if (from) stage.signal.addEventListener('abort', holdStyles(thumbnail!, { opacity: 0 }));
  return [
    ...fades,
    ...effect({ ...stage, element: frame, origin: thumbnail ?? frame, from, to: panZoom.view }),
  ];
}
