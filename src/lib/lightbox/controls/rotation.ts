import { px, type Box } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/measure.js';
import { centreOf } from '../gestures/zoom.js';
import type { PanZoom } from '../slide/pan-zoom.svelte.js';

const TIMING = { duration: 280, easing: 'cubic-bezier(.3,0,.15,1)', composite: 'add' } as const;

/** A frame's transform origin is its corner. */
const aboutCentre = (turns: number, scale = 1, { x, y } = { x: 0, y: 0 }): string =>
  `translate(${px(x)},${px(y)}) translate(50%,50%) rotate(${turns * 90}deg) scale(${scale}) translate(-50%,-50%)`;

function swapSides(box: Box): Box {
  const { x, y } = centreOf(box);
  return { x: x - box.height / 2, y: y - box.width / 2, width: box.height, height: box.width };
}

function show({ frame }: PanZoom, turns: number): void {
  frame.style.setProperty('--angle', `${turns * 90}deg`);
  if (turns) frame.dataset.turned = turns % 2 ? 'sideways' : 'over';
  else delete frame.dataset.turned;
}

/** Rotates a slide's picture by quarter turns. */
export function rotateBy(panZoom: PanZoom, turns: number): void {
  if (!turns || !panZoom.frame.isConnected) return;
  const { file } = panZoom;
  const before = panZoom.stop();
  file.turns = ((file.turns + turns + 5) % 4) - 1;
  show(panZoom, file.turns);
  panZoom.layOut(panZoom.rest);
  panZoom.resize();
  if (prefersReducedMotion()) return;

  const after = panZoom.view;
  const scale = before.width / (turns % 2 ? after.height : after.width);
  const [from, to] = [before, after].map(centreOf);
  const start = aboutCentre(-turns, scale, { x: from.x - to.x, y: from.y - to.y });
  // Added to any rotation that is still running, so that quick repeats make one motion.
  panZoom.frame.animate({ transform: [start, aboutCentre(0)] }, TIMING);
}

/** Lays a rotated picture out upright for a while. The result starts an animation that rotates it. */
export function unrotate(panZoom: PanZoom, until: AbortSignal): () => Animation {
  const { view, file, frame } = panZoom;
  show(panZoom, 0);
  panZoom.layOut(file.turns % 2 ? swapSides(view) : view);
  until.addEventListener('abort', () => {
    show(panZoom, file.turns);
    panZoom.layOut(view);
  });
  const transform = [aboutCentre(0), aboutCentre(file.turns)];
  return () => frame.animate({ transform }, { duration: 1, composite: 'add' });
}
