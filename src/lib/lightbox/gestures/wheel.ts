import { listen, type Undo } from '../../dom/undo.js';
import type { LightboxZoom } from '../gallery/types.js';
import { countBursts } from './wheel-burst.js';
import type { GestureHost } from './drags.js';

const LINE_HEIGHT = 16;
/** How many milliseconds a zoom or a pan takes to follow the wheel. */
const DURATION = 150;

/** The wheel zooms with Ctrl or by option, pans where there is room to, and otherwise steps. */
export function watchWheel(surface: HTMLElement, host: GestureHost): Undo {
  const toStep = countBursts();

  function onwheel(event: WheelEvent): void {
    const { panZoom, track } = host;
    const isPinch = event.ctrlKey || event.metaKey;
    if (!host.showsPicture && panZoom.frame.contains(event.target as Node)) return;
    // The browser's own zoom is then the only one that there is.
    if (isPinch && host.options.zoom === false) return;
    event.preventDefault();
    const unit = [1, LINE_HEIGHT, panZoom.area.height][event.deltaMode];
    const x = event.deltaX * unit;
    const y = event.deltaY * unit;
    const isAcross = Math.abs(x) > Math.abs(y);
    const step = toStep(isAcross ? x : y, event.timeStamp);
    if (!host.isOpen) return;
    const zooms = (host.options.zoom as LightboxZoom)?.wheel && panZoom.canZoom && !isAcross;
    if (isPinch || zooms) {
      // A trackpad's pinch comes as many small deltas, and a wheel's notch as one large one.
      const factor = 2 ** (-Math.sign(y) * Math.min(0.5, Math.abs(y) / 70));
      panZoom.zoomBy(factor, { x: event.clientX, y: event.clientY }, DURATION);
    } else if (panZoom.isZoomed || (panZoom.overflows('height') && !isAcross)) {
      panZoom.panBy({ x: -x, y: -y }, DURATION);
    } else if (step) {
      track.slideTo(isAcross || !surface.matches(':dir(rtl)') ? step : -step);
    }
  }

  return listen(surface, 'wheel', onwheel, { passive: false });
}
