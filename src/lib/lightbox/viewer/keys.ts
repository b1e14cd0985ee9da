import type { MovingParts } from '../motion/drags.js';

const ARROW_PAN = 120;
const OWNS_KEYS = 'input,textarea,select,video,audio,[contenteditable],[role=slider]';

/** Arrows step, or pan where there is room to. Home and End jump; plus, minus and zero zoom. */
export function handleKey(
  event: KeyboardEvent,
  { panZoom, switchTo }: MovingParts,
  goTo: (index: number) => void,
): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  if ((event.target as Element).closest(OWNS_KEYS)) return;
  const sideways = (side: number) => (): void =>
    panZoom.overflows('width') ? panZoom.panBy({ x: -side * ARROW_PAN, y: 0 }) : switchTo(side);
  const scroll = (y: number) => panZoom.overflows('height') && (() => panZoom.panBy({ x: 0, y }));
  const sheet = panZoom.area.height * 0.85;
  const action = {
    ArrowLeft: sideways(-1),
    ArrowRight: sideways(1),
    ArrowUp: scroll(ARROW_PAN),
    ArrowDown: scroll(-ARROW_PAN),
    PageUp: scroll(sheet),
    PageDown: scroll(-sheet),
    Home: () => goTo(0),
    End: () => goTo(Infinity),
    '+': () => panZoom.zoomBy(1.5),
    '=': () => panZoom.zoomBy(1.5),
    '-': () => panZoom.zoomBy(1 / 1.5),
    '0': () => panZoom.zoomBy(0),
  }[event.key];
  if (!action) return;
  event.preventDefault();
  action();
}
