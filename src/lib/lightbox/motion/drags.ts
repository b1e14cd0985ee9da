// What each drag and pinch does to the viewer.
import { clamp, type Point } from '../../dom/geometry.js';
import type { Camera } from './camera.js';
import type { Motion } from './gestures.js';
import type { Glider } from './glider.js';
import { centreOf, coast, confine, resist, shift, soften, zoomAbout } from './zoom.js';

/** The parts of the viewer that input moves. */
export interface Rig {
  camera: Camera;
  /** Slides all the slides sideways. */
  track: Glider<{ x: number }>;
  /** Fades the backdrop and the controls. */
  veil: Glider<{ opacity: number }>;
  /** Whether there is a slide to the left (-1) or to the right (1). */
  hasSlide(side: number): boolean;
  /** Goes to that slide, carrying on at this velocity. */
  turn(side: number, velocity?: number): void;
  /** Goes to that slide at once, so that two can be compared by flipping between them. */
  flip(side: number): void;
  close(): void;
}

export function chooseDrag(rig: Rig, direction: 'across' | 'down'): Motion {
  const { camera, track } = rig;
  if (direction === 'across' && (!camera.isZoomed || track.catch().x)) return swipe(rig);
  return camera.isZoomed || camera.overflows('height') ? pan(rig) : dismiss(rig);
}

function swipe(rig: Rig): Motion {
  const { track, camera } = rig;
  const start = track.catch().x;
  return {
    move(offset) {
      const x = start + offset.x;
      track.jump({ x: rig.hasSlide(-Math.sign(x)) ? x : resist(x, camera.area.width / 2) });
    },
    end(velocity) {
      camera.settle();
      const { x } = track.value;
      const reach = x + coast(velocity).x;
      const side = -Math.sign(reach);
      const isFarEnough = Math.abs(reach) > Math.min(160, camera.area.width / 4);
      // A flick back the way it came is a change of mind, unless the slide was caught on its way.
      if (isFarEnough && (start || side === -Math.sign(x)) && rig.hasSlide(side))
        rig.turn(side, velocity.x);
      else track.glide({ x: 0 });
    },
  };
}

function pan({ camera }: Rig): Motion {
  const caught = camera.catch();
  // A picture caught beyond an edge stays under the finger, and is not softened a second time.
  const start = confine(caught, camera.area);
  const slack = { x: caught.x - start.x, y: caught.y - start.y };
  const isFree = camera.overflows('width');
  return {
    move: ({ x, y }) =>
      camera.hold(shift(soften(shift(start, { x: isFree ? x : 0, y }), camera.area), slack)),
    end: (velocity) => camera.settle(velocity),
  };
}

function dismiss(rig: Rig): Motion {
  const { camera, veil, track } = rig;
  const start = camera.catch();
  let distance = 0;
  track.glide({ x: 0 });
  return {
    move(offset) {
      distance = offset.y;
      const share = Math.min(1, Math.abs(distance) / (camera.area.height / 2));
      camera.hold(shift(zoomAbout(start, centreOf(start), start.width * (1 - share / 4)), offset));
      veil.jump({ opacity: 1 - share });
    },
    end(velocity) {
      const reach = (distance + coast(velocity).y) * Math.sign(distance);
      release(rig, reach > Math.min(140, camera.area.height / 5));
    },
  };
}

export function pinch(rig: Rig, centre: Point): Motion {
  const { camera, veil } = rig;
  const start = camera.catch();
  // Pinching in closes, but not in the same go as zooming out.
  const canClose = !camera.isZoomed;
  const share = (): number => camera.view.width / camera.rest.width;
  return {
    move(offset, factor) {
      camera.hold(
        shift(
          zoomAbout(start, centre, start.width * (camera.canZoom ? factor : Math.min(1, factor))),
          offset,
        ),
      );
      if (canClose) veil.jump({ opacity: clamp(share() * 2 - 1, 0, 1) });
    },
    end: (_, at) => release(rig, canClose && share() < 0.7, at),
  };
}

function release({ camera, veil, close }: Rig, closes: boolean, pivot?: Point): boolean {
  if (closes) close();
  else {
    camera.settle(undefined, pivot);
    veil.glide({ opacity: 1 });
  }
  return closes;
}
