import { unfold } from '../effects/unfold.js';
import { borrowAttribute } from './borrow.js';
import { holdBounds, type Bounds } from './bounds.js';
import { createDrawer, type Drawer } from './drawer.js';
import { px } from './geometry.js';
import { labelFor } from './labels.js';
import { leaveHome, type Absence } from './leave-home.js';
import { Loans } from './loans.js';
import { boxOf, isInSight, isRightToLeft } from './measure.js';
import { holdPageColour } from './page-colour.js';
import type { Layer } from './shared.js';
import { raise } from './top-layer.js';
import { isElement, isInside } from './tree.js';
import type { Dock, FullpageOptions } from './types.js';
import { undoAll, type Undo } from './undo.js';

/** A sidebar collapses when the window is narrower than this. */
const NARROW = 640;

type Side = 'top' | 'bottom' | 'left' | 'right';

export interface Company {
  /** Brings in the companions that the options name, and returns the area that they leave free. */
  arrange(area: Bounds): Bounds;
  /** Their ways from the page to their docks. */
  travel(): Animation[];
  disband: Undo;
}

export function gatherCompany(layer: Layer, options: () => FullpageOptions): Company {
  const members = new Loans<HTMLElement>();
  const places = new Loans<HTMLElement>();
  const absences = new Map<HTMLElement, Absence>();
  const drawers = new Map<HTMLElement, Drawer>();
  let docks = new Map<HTMLElement, Dock>();

  function join(element: HTMLElement, dock: Dock): Undo {
    layer.parts.add(element);
    const mark = (): Undo => borrowAttribute(element, 'data-fullpage-companion', dock);
    const leave = (): void => void layer.parts.delete(element);
    // Something that already floats keeps its own rules for size and place.
    if (dock === 'float' && getComputedStyle(element).position === 'fixed') {
      return undoAll(leave, mark(), raise(element));
    }
    const absence = leaveHome(element, mark);
    absences.set(element, absence);
    return undoAll(leave, absence.end, holdPageColour(element), () => {
      absences.delete(element);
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
          absences.get(element)!.placeholder,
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
        const home = absences.get(element)?.home();
        if (!home) continue;
        if (dock === 'float') {
          place(element, {
            x: px(home.x),
            y: px(home.y),
            width: px(home.width),
            height: px(home.height),
          });
          continue;
        }
        const side = physicalSide(dock, isRightToLeft(layer.element));
        const isBar = side === 'top' || side === 'bottom';
        const collapses = !isBar && innerWidth < NARROW;
        const size = isBar
          ? px(home.height)
          : `min(${px(home.width)},${collapses ? '100% - 68px' : '40%'})`;
        const [strip, rest] = split(area, side, size);
        place(element, strip, collapses ? side : undefined);
        if (collapses) collapsed.add(element);
        else area = rest;
      }
      dropDrawers(collapsed);
      return area;
    },
    travel: () =>
      [...absences].flatMap(([element, { home }]) => {
        const from = home();
        return isInSight(from)
          ? unfold(element, from, boxOf(element))
          : element.animate({ opacity: [0, 1] }, 1);
      }),
    disband() {
      dropDrawers(new Set());
      members.returnAll();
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
