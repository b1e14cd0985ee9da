import type { Rig } from '../motion/drags.js';

const ARROW_PAN = 120;
const OWNS_KEYS = 'input,textarea,select,video,audio,[contenteditable],[role=slider]';

/** Arrows step, or pan where there is room to. Home and End jump; plus, minus and zero zoom. */
export function handleKey(
  event: KeyboardEvent,
  { camera, flip }: Rig,
  goTo: (index: number) => void,
): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if ((event.target as Element).closest(OWNS_KEYS)) return;
  const sideways = (side: number) => (): void =>
    camera.overflows('width') ? camera.panBy({ x: -side * ARROW_PAN, y: 0 }) : flip(side);
  const scroll = (y: number) => camera.overflows('height') && (() => camera.panBy({ x: 0, y }));
  const sheet = camera.area.height * 0.85;
  const action = {
    ArrowLeft: sideways(-1),
    ArrowRight: sideways(1),
    ArrowUp: scroll(ARROW_PAN),
    ArrowDown: scroll(-ARROW_PAN),
    PageUp: scroll(sheet),
    PageDown: scroll(-sheet),
    Home: () => goTo(0),
    End: () => goTo(Infinity),
    '+': () => camera.zoomBy(1.5),
    '=': () => camera.zoomBy(1.5),
    '-': () => camera.zoomBy(1 / 1.5),
    '0': () => camera.zoomBy(0),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
