// What each drag and pinch does to the viewer.
import { clamp, type Point } from '../../dom/measuring/geometry.js';
import type { PanZoom } from './pan-zoom.js';
import type { Gesture } from './gestures.js';
import type { AnimatedValue } from './animated-value.js';
import { centreOf, momentum, constrain, resist, shift, rubberBand, zoomAbout } from './zoom.js';

/** The parts of the viewer that input moves. */
export interface MovingParts {
  panZoom: PanZoom;
  /** Slides all the slides sideways. */
  track: AnimatedValue<{ x: number }>;
  /** Fades the backdrop and the controls. */
  backdropFade: AnimatedValue<{ opacity: number }>;
  /** Whether there is a slide to the left (-1) or to the right (1). */
  hasSlide(side: number): boolean;
  /** Goes to that slide, carrying on at this velocity. */
  slideTo(side: number, velocity?: number): void;
  /** Goes to that slide at once, so that two can be compared by flipping between them. */
  switchTo(side: number): void;
  /** Whether a drag up or down, and a pinch in, close the viewer. */
  closesOnDrag: boolean;
  close(): void;
}

export function chooseDrag(parts: MovingParts, direction: 'across' | 'down'): Gesture {
  const { panZoom, track } = parts;
  if (direction === 'across' && (!panZoom.isZoomed || track.stop().x)) return swipe(parts);
  const pans = panZoom.isZoomed || panZoom.overflows('height') || !parts.closesOnDrag;
  return pans ? pan(parts) : dismiss(parts);
}

function swipe(parts: MovingParts): Gesture {
  const { track, panZoom } = parts;
  const start = track.stop().x;
  return {
    move(offset) {
      const x = start + offset.x;
      track.set({ x: parts.hasSlide(-Math.sign(x)) ? x : resist(x, panZoom.area.width / 2) });
    },
    end(velocity) {
      panZoom.settle();
      const { x } = track.value;
      const reach = x + momentum(velocity).x;
      const side = -Math.sign(reach);
      const isFarEnough = Math.abs(reach) > Math.min(160, panZoom.area.width / 4);
      // A flick back the way it came is a change of mind, unless the slide was caught on its way.
      if (isFarEnough && (start || side === -Math.sign(x)) && parts.hasSlide(side))
        parts.slideTo(side, velocity.x);
      else track.animateTo({ x: 0 });
    },
  };
}

function pan({ panZoom }: MovingParts): Gesture {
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

function dismiss(parts: MovingParts): Gesture {
  const { panZoom, backdropFade, track } = parts;
  const start = panZoom.stop();
  let distance = 0;
  track.animateTo({ x: 0 });
  return {
    move(offset) {
      distance = offset.y;
      const share = Math.min(1, Math.abs(distance) / (panZoom.area.height / 2));
      panZoom.hold(shift(zoomAbout(start, centreOf(start), start.width * (1 - share / 4)), offset));
      backdropFade.set({ opacity: 1 - share });
    },
    end(velocity) {
      const reach = (distance + momentum(velocity).y) * Math.sign(distance);
      release(parts, reach > Math.min(140, panZoom.area.height / 5));
    },
  };
}

export function pinch(parts: MovingParts, centre: Point): Gesture {
  const { panZoom, backdropFade } = parts;
  const start = panZoom.stop();
  // Pinching in closes, but not in the same go as zooming out.
  const canClose = parts.closesOnDrag && !panZoom.isZoomed;
  const share = (): number => panZoom.view.width / panZoom.rest.width;
  return {
    move(offset, factor) {
      panZoom.hold(
        shift(
          zoomAbout(start, centre, start.width * (panZoom.canZoom ? factor : Math.min(1, factor))),
          offset,
        ),
      );
      if (canClose) backdropFade.set({ opacity: clamp(share() * 2 - 1, 0, 1) });
    },
    end: (_, at) => release(parts, canClose && share() < 0.7, at),
  };
}

function release(
  { panZoom, backdropFade, close }: MovingParts,
  closes: boolean,
  pivot?: Point,
): boolean {
  if (closes) close();
  else {
    panZoom.settle(undefined, pivot);
    backdropFade.animateTo({ opacity: 1 });
  }
  return closes;
}
