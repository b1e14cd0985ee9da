import { px, type Box } from '../../dom/measuring/geometry.js';
import { prefersReducedMotion } from '../../dom/measuring/measure.js';
import type { PanZoom } from '../gestures/pan-zoom.js';
import { centreOf } from '../gestures/zoom.js';
import type { SlideFile } from '../slide/slide-file.svelte.js';

const TIMING = { duration: 280, easing: 'cubic-bezier(.3,0,.15,1)', composite: 'add' } as const;

/** A frame's transform origin is its corner. */
const aboutCentre = (turns: number, scale = 1, { x, y } = { x: 0, y: 0 }): string =>
  `translate(${px(x)},${px(y)}) translate(50%,50%) rotate(${turns * 90}deg) scale(${scale}) translate(-50%,-50%)`;

function swapSides(box: Box): Box {
  const { x, y } = centreOf(box);
  return { x: x - box.height / 2, y: y - box.width / 2, width: box.height, height: box.width };
}

/** Rotates one slide's picture by quarter turns. */
export class Rotation {
  #file: SlideFile;
  #panZoom: PanZoom;
  /** Clockwise, from -1 to 2: the shortest way back. */
  #turns = 0;

  constructor(file: SlideFile, panZoom: PanZoom) {
    this.#file = file;
    this.#panZoom = panZoom;
  }

  rotateBy(turns: number): void {
    const panZoom = this.#panZoom;
    const before = panZoom.stop();
    this.#turns = ((this.#turns + turns + 5) % 4) - 1;
    this.#file.isSideways = this.#turns % 2 !== 0;
    this.#show(this.#turns);
    panZoom.layOutUpright = this.#turns ? this.#layOutUpright : undefined;
    panZoom.layOut(panZoom.rest);
    panZoom.resize(this.#file.size, panZoom.area);
    if (prefersReducedMotion()) return;

    const after = panZoom.view;
    const scale = before.width / (turns % 2 ? after.height : after.width);
    const [from, to] = [before, after].map(centreOf);
    const start = aboutCentre(-turns, scale, { x: from.x - to.x, y: from.y - to.y });
    // Added to any rotation that is still running, so that quick repeats make one motion.
    panZoom.frame.animate({ transform: [start, aboutCentre(0)] }, TIMING);
  }

  reset(): void {
    if (this.#turns && this.#panZoom.frame.isConnected) this.rotateBy(-this.#turns);
  }

  #layOutUpright = (until: AbortSignal): Keyframe[] => {
    const panZoom = this.#panZoom;
    const turned = panZoom.view;
    this.#show(0);
    panZoom.layOut(this.#file.isSideways ? swapSides(turned) : turned);
    until.addEventListener('abort', () => {
      this.#show(this.#turns);
      panZoom.layOut(turned);
    });
    return [{ transform: aboutCentre(0) }, { transform: aboutCentre(this.#turns) }];
  };

  #show(turns: number): void {
    const { frame } = this.#panZoom;
    frame.style.setProperty('--angle', `${turns * 90}deg`);
    if (turns) frame.dataset.turned = turns % 2 ? 'sideways' : 'over';
    else delete frame.dataset.turned;
  }
}
