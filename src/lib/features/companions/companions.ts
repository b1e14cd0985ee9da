import { px } from '../../dom/measuring/geometry.js';
import { isRightToLeft } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isElement, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { labelFor } from '../../core/labels.js';
import { boundsOf, type Bounds } from '../../core/layout/bounds.js';
import type { Dock, FullpageOptions } from '../../core/types.js';
import { CompanionElement } from './companion-element.js';
import type { Feature, FeatureHost } from '../../core/controller/feature.js';

/** A sidebar collapses when the window is narrower than this. */
const NARROW = 640;

type Side = 'top' | 'bottom' | 'left' | 'right';

/** Brings in the elements that the `companions` option names, while their target is open. */
export function start({ controller, options }: FeatureHost): Feature {
  const undos = new UndoMap<HTMLElement>();
  const members = new Map<HTMLElement, CompanionElement>();
  let layer: Layer | undefined;

  function add(element: HTMLElement, dock: Dock): Undo {
    const member = new CompanionElement(element, dock, layer!, labelFor(options(), 'sidebar'));
    members.set(element, member);
    return undoAll(member.release, () => members.delete(element));
  }

  return {
    join(joined) {
      layer = joined;
      return undoAll(undos.clear, () => (layer = undefined));
    },
    arrange(area) {
      if (!layer) return area;
      const docks = findCompanions(options().companions, layer.element);
      for (const element of new Set([...members.keys(), ...docks.keys()])) {
        undos.keep(element, docks.get(element), () => add(element, docks.get(element)!));
      }
      const rightToLeft = isRightToLeft(layer.element);
      const drawers = { left: 0, right: 0 };
      const free = [...docks.keys()].reduce(
        (rest, element) => place(members.get(element)!, rest, rightToLeft, drawers),
        area,
      );
      // Those that the animation has not lifted.
      if (controller.phase === 'open') members.forEach((member) => member.lift());
      return free;
    },
    animate: (...given) => [...members.values()].flatMap((member) => member.animate(...given)),
  };
}

/** Gives a companion its place in `area`, and returns what is left. `drawers` counts those so far. */
function place(
  member: CompanionElement,
  area: Bounds,
  rightToLeft: boolean,
  drawers: Record<'left' | 'right', number>,
): Bounds {
  const closed = member.closedBox();
  if (!closed) return area;
  if (member.dock === 'float') {
    member.place(boundsOf(closed));
    return area;
  }
  const side = physicalSide(member.dock, rightToLeft);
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
