import { borrowAttribute } from '../../dom/attributes.js';
import { px } from '../../dom/geometry.js';
import { boxOf, isInSight, isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isElement, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { labelFor } from '../labels.js';
import { holdBackground } from '../layer/background.js';
import { holdBounds, type Bounds } from '../layer/bounds.js';
import { takeOutOfFlow, type OutOfFlow } from '../layer/take-out-of-flow.js';
import { enterTopLayer } from '../layer/top-layer.js';
import { unfold } from '../motion/unfold.js';
import type { Dock, FullpageOptions } from '../types.js';
import { createDrawer, type Drawer } from './drawer.js';

/** A sidebar collapses when the window is narrower than this. */
const NARROW = 640;

type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Companions {
  /** Brings in the companions that the options name, and returns the area that they leave free. */
  arrange(area: Bounds): Bounds;
  /** Their ways from the page to their docks. */
  animate(): Animation[];
  release: Undo;
}

export function createCompanions(layer: Layer, options: () => FullpageOptions): Companions {
  const members = new UndoMap<HTMLElement>();
  const places = new UndoMap<HTMLElement>();
  const outOfFlow = new Map<HTMLElement, OutOfFlow>();
  const drawers = new Map<HTMLElement, Drawer>();
  let docks = new Map<HTMLElement, Dock>();

  function join(element: HTMLElement, dock: Dock): Undo {
    layer.parts.add(element);
    const mark = (): Undo => borrowAttribute(element, 'data-fullpage-companion', dock);
    const leave = (): void => void layer.parts.delete(element);
    // Something that already floats keeps its own rules for size and place.
    if (dock === 'float' && getComputedStyle(element).position === 'fixed') {
      return undoAll(leave, mark(), enterTopLayer(element));
    }
    const lifted = takeOutOfFlow(element, mark);
    outOfFlow.set(element, lifted);
    return undoAll(leave, lifted.end, holdBackground(element), () => {
      outOfFlow.delete(element);
      places.keep(element, false);
    });
  }

  function place(element: HTMLElement, bounds: Bounds, drawerSide?: 'left' | 'right'): void {
    places.keep(element, JSON.stringify([bounds, drawerSide]), () => holdBounds(element, bounds));
    if (drawerSide && !drawers.has(element)) {
      drawers.set(
        element,
        createDrawer(
          element,
          outOfFlow.get(element)!.placeholder,
          layer,
          labelFor(options(), 'sidebar'),
        ),
      );
    }
    if (drawerSide) drawers.get(element)!.place(bounds, drawerSide);
  }

  function dropDrawers(keep: Set<HTMLElement>): void {
    for (const [element, drawer] of drawers) {
      if (keep.has(element)) continue;
      drawers.delete(element);
      drawer.remove();
    }
  }

  return {
    arrange(area) {
      const previous = docks;
      docks = findCompanions(options().companions, layer.element);
      for (const element of new Set([...previous.keys(), ...docks.keys()])) {
        members.keep(element, docks.get(element), () => join(element, docks.get(element)!));
      }
      const collapsed = new Set<HTMLElement>();
      for (const [element, dock] of docks) {
        const closed = outOfFlow.get(element)?.closedBox();
        if (!closed) continue;
        if (dock === 'float') {
          place(element, {
            x: px(closed.x),
            y: px(closed.y),
            width: px(closed.width),
            height: px(closed.height),
          });
          continue;
        }
        const side = physicalSide(dock, isRightToLeft(layer.element));
        const isBar = side === 'top' || side === 'bottom';
        const collapses = !isBar && innerWidth < NARROW;
        const size = isBar
          ? px(closed.height)
          : `min(${px(closed.width)},${collapses ? '100% - 68px' : '40%'})`;
        const [strip, rest] = split(area, side, size);
        place(element, strip, collapses ? side : undefined);
        if (collapses) collapsed.add(element);
        else area = rest;
      }
      dropDrawers(collapsed);
      return area;
    },
    animate: () =>
      [...outOfFlow].flatMap(([element, { closedBox }]) => {
        const from = closedBox();
        return isInSight(from)
          ? unfold(element, from, boxOf(element))
          : element.animate({ opacity: [0, 1] }, 1);
      }),
    release() {
      dropDrawers(new Set());
      members.clear();
    },
  };
}

function findCompanions(
  option: FullpageOptions['companions'],
  target: Element,
): Map<HTMLElement, Dock> {
  const found = new Map<HTMLElement, Dock>();
  for (const item of [option].flat()) {
    const { element: source, dock } =
      !item || typeof item === 'string' || isElement(item)
        ? { element: item, dock: undefined }
        : item;
    const elements = typeof source === 'string' ? document.querySelectorAll(source) : [source];
    for (const element of elements as Iterable<HTMLElement | null>) {
      if (!element?.isConnected || element.matches('[data-fullpage-placeholder]')) continue;
      if (isInside(element, target) || isInside(target, element)) continue;
      const named = element
        .getAttribute('data-fullpage-dock')
        ?.match(/^(top|bottom|left|right|start|end)$/)?.[0];
      found.set(element, dock ?? (named as Dock | undefined) ?? 'float');
    }
  }
  return found;
}

function physicalSide(dock: Exclude<Dock, 'float'>, rightToLeft: boolean): Side {
  if (dock !== 'start' && dock !== 'end') return dock;
  return (dock === 'start') === rightToLeft ? 'right' : 'left';
}

/** Cuts a strip off one side of an area, and returns the strip and the rest. */
function split(area: Bounds, side: Side, size: string): [Bounds, Bounds] {
  const [start, length] =
    side === 'top' || side === 'bottom' ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const strip = { ...area, [length]: size };
  const rest = { ...area, [length]: `calc(${area[length]} - ${size})` };
  if (side === 'top' || side === 'left') rest[start] = `calc(${area[start]} + ${size})`;
  else strip[start] = `calc(${area[start]} + ${rest[length]})`;
  return [strip, rest];
}
