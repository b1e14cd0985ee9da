import { listen, type Undo } from '../../dom/undo.js';
import type { LightboxZoom } from '../gallery/types.js';
import { countBursts } from '../gestures/wheel-burst.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

const LINE_HEIGHT = 16;
/** How many milliseconds a zoom or a pan takes to follow the wheel. */
const DURATION = 150;

/** The wheel zooms with Ctrl or by option, pans where there is room to, and otherwise steps. */
export function watchWheel(surface: HTMLElement, viewer: ViewerState): Undo {
  const toStep = countBursts();

  function onwheel(event: WheelEvent): void {
    const { panZoom } = viewer;
    const isPinch = event.ctrlKey || event.metaKey;
    if (!viewer.showsPicture && panZoom.frame.contains(event.target as Node)) return;
    // The browser's own zoom is then the only one that there is.
    if (isPinch && viewer.options.zoom === false) return;
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, panZoom.area.height][event.deltaMode];
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;
    const isAcross = Math.abs(x) > Math.abs(y);
    const step = toStep(isAcross ? x : y, event.timeStamp);
    if (viewer.phase !== 'open') return;
    const zooms = (viewer.options.zoom as LightboxZoom)?.wheel && panZoom.canZoom && !isAcross;
    if (isPinch || zooms) {
      // A trackpad's pinch comes as many small deltas, and a wheel's notch as one large one.
      const factor = 2 ** (-Math.sign(y) * Math.min(0.5, Math.abs(y) / 70));
      panZoom.zoomBy(factor, event, DURATION);
    } else if (panZoom.isZoomed || (panZoom.overflows('height') && !isAcross)) {
      panZoom.panBy({ x: -x, y: -y }, DURATION);
    } else if (step) {
      viewer.slideTo(isAcross ? step : step * viewer.root.direction);
    }
  }

  return listen(surface, 'wheel', onwheel, { passive: false });
}
