import { px } from '../../dom/geometry.js';
import { isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isElement, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { labelFor } from '../../core/labels.js';
import { boundsOf, type Bounds } from '../../core/layout/bounds.js';
import type { Dock, FullpageOptions } from '../../core/types.js';
import { enterTopLayer } from '../../core/layer/top-layer.js';
import { CompanionElement, markCompanion } from './companion-element.js';
import { createDrawer } from './drawer.js';
import type { Feature, FeatureHost } from '../../core/controller/feature.js';

/** A sidebar collapses when the window is narrower than this. */
const NARROW = 640;
const DOCKS = ['top', 'bottom', 'left', 'right', 'start', 'end'] as const;

type Side = 'top' | 'bottom' | 'left' | 'right';
type Drawers = Record<'left' | 'right', number>;

/** Brings in the elements that the `companions` option names, while their target is open. */
export function start({ controller, options }: FeatureHost): Feature {
  const undos = new UndoMap<HTMLElement>();
  const members = new Map<HTMLElement, CompanionElement>();
  let layer: Layer | undefined;

  function add(element: HTMLElement, dock: Dock): Undo {
    const { parts } = layer!;
    parts.add(element);
    const forget = (): unknown => parts.delete(element) && members.delete(element);
    // What floats already keeps its own rules for size and place.
    if (dock === 'float' && getComputedStyle(element).position === 'fixed')
      return undoAll(forget, markCompanion(element, dock), enterTopLayer(element));
    const drawer = createDrawer(element, layer!, labelFor(options(), 'sidebar'));
    const member = new CompanionElement(element, dock, drawer);
    members.set(element, member);
    return undoAll(forget, () => member.lower());
  }

  return {
    join(joined) {
      layer = joined;
      return undoAll(undos.clear, () => (layer = undefined));
    },
    arrange(area) {
      if (!layer) return area;
      const docks = findCompanions(options().companions, layer.element);
      for (const element of new Set([...layer.parts, ...docks.keys()])) {
        undos.keep(element, docks.get(element), () => add(element, docks.get(element)!));
      }
      const drawers = { left: 0, right: 0 };
      for (const [element, dock] of docks) {
        const member = members.get(element);
        if (member) area = place(member, physical(dock, layer.element), area, drawers);
      }
      // Those that the animation has not lifted.
      if (controller.phase === 'open') members.forEach((member) => member.lift());
      return area;
    },
    animate: (...given) => [...members.values()].flatMap((member) => member.animate(...given)),
  };
}

/** Gives a companion its place in `area`, and returns what is left. `drawers` counts those so far. */
function place(
  member: CompanionElement,
  side: Side | 'float',
  area: Bounds,
  drawers: Drawers,
): Bounds {
  const closed = member.closedBox();
  if (side === 'float') {
    member.place(boundsOf(closed));
    return area;
  }
  const isBar = side === 'top' || side === 'bottom';
  const collapses = !isBar && innerWidth < NARROW;
  const size = isBar
    ? px(closed.height)
    : `min(${px(closed.width)},${collapses ? '100% - 68px' : '40%'})`;
  const [strip, rest] = split(area, side, size);
  member.place(strip, collapses ? { side, rank: drawers[side]++ } : undefined);
  return collapses ? area : rest;
}

function findCompanions(
  option: FullpageOptions['companions'],
  target: Element,
): Map<HTMLElement, Dock> {
  const found = new Map<HTMLElement, Dock>();
  for (const item of [option].flat()) {
    const isBare = !item || typeof item === 'string' || isElement(item);
    const { element: source, dock } = isBare ? { element: item } : item;
    const elements = typeof source === 'string' ? document.querySelectorAll(source) : [source];
    for (const element of elements as Iterable<HTMLElement | null>) {
      if (!element?.isConnected || element.matches('[data-fullpage-placeholder]')) continue;
      if (isInside(element, target) || isInside(target, element)) continue;
      const named = DOCKS.find((name) => name === element.getAttribute('data-fullpage-dock'));
      found.set(element, dock ?? named ?? 'float');
    }
  }
  return found;
}

function physical(dock: Dock, target: Element): Side | 'float' {
  if (dock !== 'start' && dock !== 'end') return dock;
  return (dock === 'start') === isRightToLeft(target) ? 'right' : 'left';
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
