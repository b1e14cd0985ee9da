// What each drag and pinch does to the viewer.
import { clamp, type Point } from '../../dom/measuring/geometry.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { AnimatedValue } from './animated-value.js';
import type { Gesture } from './gestures.js';
import type { PanZoom } from './pan-zoom.js';
import { centreOf, momentum, constrain, resist, shift, rubberBand, zoomAbout } from './zoom.js';

/** Moves all slides sideways. A side is -1 for the left, and 1 for the right. */
export interface Track extends AnimatedValue<{ x: number }> {
  hasSlide(side: number): boolean;
  slideTo(side: number, velocity?: number): void;
  switchTo(side: number): boolean;
}

/** The viewer, as input sees it. */
export interface GestureHost {
  readonly options: LightboxOptions;
  readonly panZoom: PanZoom;
  readonly track: Track;
  readonly backdrop: AnimatedValue<{ opacity: number }>;
  readonly isOpen: boolean;
  /** False from the moment that it is told to close. */
  readonly isWanted: boolean;
  readonly showsPicture: boolean;
  /** A tap or a zoom hides them, and they are idle after a time without input. */
  controls: 'shown' | 'hidden' | 'idle';
  /** Whether the last press was a finger's or a pen's. */
  isTouch: boolean;
  /** A drag or a pinch starts, maybe during the opening or closing animation. */
  ongesturestart(): void;
  close(): void;
}

export function chooseDrag(host: GestureHost, direction: 'across' | 'down'): Gesture {
  const { panZoom, track } = host;
  if (direction === 'across' && (!panZoom.isZoomed || track.stop().x)) return swipe(host);
  const pans =
    panZoom.isZoomed || panZoom.overflows('height') || host.options.closeOnDrag === false;
  return pans ? pan(host) : dismiss(host);
}

function swipe({ track, panZoom }: GestureHost): Gesture {
  const start = track.stop().x;
  return {
    move(offset) {
      const x = start + offset.x;
      track.set({ x: track.hasSlide(-Math.sign(x)) ? x : resist(x, panZoom.area.width / 2) });
    },
    end(velocity) {
      panZoom.settle();
      const { x } = track.value;
      const reach = x + momentum(velocity).x;
      const side = -Math.sign(reach);
      const isFarEnough = Math.abs(reach) > Math.min(160, panZoom.area.width / 4);
      // A flick back the way it came is a change of mind, unless the slide was caught in motion.
      if (isFarEnough && (start || side === -Math.sign(x)) && track.hasSlide(side))
        track.slideTo(side, velocity.x);
      else track.animateTo({ x: 0 });
    },
  };
}

function pan({ panZoom }: GestureHost): Gesture {
  const caught = panZoom.stop();
  // A picture caught beyond an edge stays under the finger, and is not softened a second time.
  const start = constrain(caught, panZoom.area);
  const slack = { x: caught.x - start.x, y: caught.y - start.y };
  const isFree = panZoom.overflows('width');
  return {
    move: ({ x, y }) =>
      panZoom.hold(shift(rubberBand(shift(start, { x: isFree ? x : 0, y }), panZoom.area), slack)),
    end: (velocity) => panZoom.settle(velocity),
  };
}

function dismiss(host: GestureHost): Gesture {
  const { panZoom, backdrop, track } = host;
  const start = panZoom.stop();
  let distance = 0;
  track.animateTo({ x: 0 });
  return {
    move(offset) {
      distance = offset.y;
      const share = Math.min(1, Math.abs(distance) / (panZoom.area.height / 2));
      panZoom.hold(shift(zoomAbout(start, centreOf(start), start.width * (1 - share / 4)), offset));
      backdrop.set({ opacity: 1 - share });
    },
    end(velocity) {
      const reach = (distance + momentum(velocity).y) * Math.sign(distance);
      release(host, reach > Math.min(140, panZoom.area.height / 5));
    },
  };
}

export function pinch(host: GestureHost, centre: Point): Gesture {
  const { panZoom, backdrop } = host;
  const start = panZoom.stop();
  // Pinching in closes, but not in the same go as zooming out.
  const canClose = host.options.closeOnDrag !== false && !panZoom.isZoomed;
  const share = (): number => panZoom.view.width / panZoom.rest.width;
  return {
    move(offset, factor) {
      const width = start.width * (panZoom.canZoom ? factor : Math.min(1, factor));
      panZoom.hold(shift(zoomAbout(start, centre, width), offset));
      if (canClose) backdrop.set({ opacity: clamp(share() * 2 - 1, 0, 1) });
    },
    end: (_, at) => release(host, canClose && share() < 0.7, at),
  };
}

function release({ panZoom, backdrop, close }: GestureHost, closes: boolean, at?: Point): boolean {
  if (closes) close();
  else {
    panZoom.settle(undefined, at);
    backdrop.animateTo({ opacity: 1 });
  }
  return closes;
}
