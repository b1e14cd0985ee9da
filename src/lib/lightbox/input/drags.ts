// What each drag and pinch does to the viewer.
import { clamp, type Point } from '../../dom/geometry.js';
import { boxOf } from '../../dom/measure.js';
import type { Gesture } from '../gestures/gestures.js';
import {
  centreOf,
  constrain,
  momentum,
  resist,
  rubberBand,
  shift,
  zoomAbout,
} from '../gestures/zoom.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

/** Stops a slideshow, and takes the picture out of the opening or closing, where it is on screen. */
function grab(viewer: ViewerState): void {
  const { panZoom, backdrop, gallery } = viewer;
  gallery.isPlaying = false;
  viewer.hasBeenDragged = true;
  if (!viewer.motion) return;
  const seen = boxOf(panZoom.frame);
  viewer.controller.open();
  viewer.beforeChange();
  panZoom.hold({ ...seen, height: (seen.width * panZoom.rest.height) / panZoom.rest.width });
  backdrop.animateTo({ opacity: 1 });
}

export function drag(viewer: ViewerState, isAcross: boolean): Gesture {
  grab(viewer);
  const { panZoom, track, options } = viewer;
  if (isAcross && (!panZoom.isZoomed || track.stop().x)) return swipe(viewer);
  const pans = panZoom.isZoomed || panZoom.overflows('height') || options.closeOnDrag === false;
  return pans ? pan(viewer) : dismiss(viewer);
}

function swipe(viewer: ViewerState): Gesture {
  const { track, panZoom } = viewer;
  const start = track.stop().x;
  return {
    move(offset) {
      const x = start + offset.x;
      track.set({ x: viewer.hasSlide(-Math.sign(x)) ? x : resist(x, panZoom.area.width / 2) });
    },
    end(velocity) {
      panZoom.settle();
      const { x } = track.get();
      const reach = x + momentum(velocity).x;
      const side = -Math.sign(reach);
      const isFarEnough = Math.abs(reach) > Math.min(160, panZoom.area.width / 4);
      // A flick back the way it came is a change of mind, unless the slide was caught in motion.
      if (isFarEnough && (start || side === -Math.sign(x)) && viewer.hasSlide(side))
        viewer.slideTo(side, velocity.x);
      else track.animateTo({ x: 0 });
    },
  };
}

function pan({ panZoom }: ViewerState): Gesture {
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

function dismiss(viewer: ViewerState): Gesture {
  const { panZoom, backdrop, track } = viewer;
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
      release(viewer, reach > Math.min(140, panZoom.area.height / 5));
    },
  };
}

export function pinch(viewer: ViewerState, centre: Point): Gesture {
  grab(viewer);
  const { panZoom, backdrop } = viewer;
  const start = panZoom.stop();
  // Pinching in closes, but not in the same go as zooming out.
  const canClose = viewer.options.closeOnDrag !== false && !panZoom.isZoomed;
  const share = (): number => panZoom.view.width / panZoom.rest.width;
  return {
    move(offset, factor) {
      const width = start.width * (panZoom.canZoom ? factor : Math.min(1, factor));
      panZoom.hold(shift(zoomAbout(start, centre, width), offset));
      if (canClose) backdrop.set({ opacity: clamp(share() * 2 - 1, 0, 1) });
    },
    end: (_, at) => release(viewer, canClose && share() < 0.7, at),
  };
}

function release({ panZoom, backdrop, close }: ViewerState, closes: boolean, at?: Point): boolean {
  if (closes) close();
  else {
    panZoom.settle(undefined, at);
    backdrop.animateTo({ opacity: 1 });
  }
  return closes;
}
