import { CONTROL } from '../../dom/controls.js';
import type { Point } from '../../dom/geometry.js';
import { eventPath } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { chooseDrag, pinch, type Rig } from '../motion/drags.js';
import { Gestures, type Contact } from '../motion/gestures.js';
import { countBursts } from '../motion/wheel-burst.js';

export interface PointerHost {
  rig(): Rig;
  isOpen(): boolean;
  /** A drag or a pinch begins, maybe while the picture is still on its way. */
  ongrab(): void;
  toggleControls(): void;
}

/** Two taps within this many milliseconds are a double tap. */
const DOUBLE_TAP = 300;

const contactOf = ({ pointerId, clientX, clientY, timeStamp }: PointerEvent): Contact => ({
  id: pointerId,
  x: clientX,
  y: clientY,
  time: timeStamp,
});

/** Lets a mouse, fingers and a wheel work the slides on `surface`. */
export function watchPointer(surface: HTMLElement, host: PointerHost): Undo {
  const toStep = countBursts();
  let pressed = { isMouse: true, onPicture: false };
  let lastTap: (Point & { time: number; timer: number }) | undefined;
  let tapped: (() => void) | undefined;

  const grab = (): Rig => (host.ongrab(), host.rig());
  const gestures = new Gestures({
    ondrag: (direction) => chooseDrag(grab(), direction),
    onpinch: (centre) => pinch(grab(), centre),
    ontap(point, time) {
      const { camera, close } = host.rig();
      // The second half of a double click on the thumbnail.
      if (!host.isOpen()) return;
      // By the click that follows, which would otherwise land on the page behind.
      if (!pressed.onPicture) return void (tapped = close);
      if (pressed.isMouse) return camera.toggleZoom(point);
      const first = lastTap;
      lastTap = undefined;
      clearTimeout(first?.timer);
      const isDouble =
        first &&
        time - first.time < DOUBLE_TAP &&
        Math.hypot(point.x - first.x, point.y - first.y) < 40;
      if (isDouble) camera.toggleZoom(point);
      else lastTap = { ...point, time, timer: window.setTimeout(host.toggleControls, DOUBLE_TAP) };
    },
  });

  function onpointerdown(event: PointerEvent): void {
    const path = eventPath(event);
    const within = path.slice(0, path.indexOf(surface));
    const isMouse = event.pointerType === 'mouse';
    // A finger may swipe a video away, where a mouse is working its controls.
    if (
      event.button ||
      within.some((node) => node.matches(CONTROL) && (isMouse || !node.matches('video')))
    )
      return;
    const { camera } = host.rig();
    pressed = { isMouse, onPicture: within.includes(camera.frame) };
    if (pressed.onPicture && isMouse && !camera.canZoom) return;
    tapped = undefined;
    if (camera.isZoomed || camera.overflows('height')) camera.catch();
    gestures.down(contactOf(event));
  }

  function onpointerup(event: PointerEvent): void {
    if (!gestures.isTouching) return;
    // Caught by a press that came to nothing, it may be beyond an edge.
    const { camera } = host.rig();
    const before = camera.view;
    gestures.up(contactOf(event), event.type === 'pointercancel');
    if (camera.view === before && host.isOpen() && !gestures.isTouching) camera.settle();
  }

  function onwheel(event: WheelEvent): void {
    const { camera, turn } = host.rig();
    if (!camera.canZoom && camera.frame.contains(event.target as Node)) return;
    event.preventDefault();
    const unit = [1, 16, camera.area.height][event.deltaMode];
    const [x, y] = [event.deltaX * unit, event.deltaY * unit];
    const isAcross = Math.abs(x) > Math.abs(y);
    const step = toStep(isAcross ? x : y, event.timeStamp);
    if (!host.isOpen()) return;
    if (event.ctrlKey || event.metaKey) {
      // A trackpad's pinch comes as many small deltas, and a wheel's notch as one large one.
      const factor = 2 ** (-Math.sign(y) * Math.min(0.5, Math.abs(y) / 70));
      camera.zoomBy(factor, { x: event.clientX, y: event.clientY }, 150);
    } else if (camera.isZoomed || (camera.overflows('height') && !isAcross))
      camera.panBy({ x: -x, y: -y }, 150);
    else if (step) turn(isAcross || !surface.matches(':dir(rtl)') ? step : -step);
  }

  return undoAll(
    () => clearTimeout(lastTap?.timer),
    listen(surface, 'pointerdown', onpointerdown),
    listen(window, 'pointermove', (event: PointerEvent) => gestures.move(contactOf(event))),
    listen(window, 'pointerup', onpointerup),
    listen(window, 'pointercancel', onpointerup),
    listen(surface, 'dragstart', (event) => gestures.isTouching && event.preventDefault()),
    listen(surface, 'click', () => tapped?.()),
    listen(surface, 'wheel', onwheel, { passive: false }),
  );
}
