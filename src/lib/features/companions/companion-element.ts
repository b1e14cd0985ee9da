import { borrowAttribute } from '../../dom/attributes.js';
import type { Framing } from '../../dom/measuring/geometry.js';
import { isInSight } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdBounds, type Bounds } from '../../core/layout/bounds.js';
import { ElementSlot } from '../../core/expanded/element-slot.js';
import { enterTopLayer } from '../../core/layer/top-layer.js';
import { fadeThrough } from '../../core/motion/fade-through.js';
import { fadeBy } from '../../core/motion/keyframes.js';
import { layoutSwap, type Scenery } from '../../core/motion/layout-swap.js';
import type { Controls } from '../../core/motion/timeline.js';
import type { Dock } from '../../core/types.js';
import { createDrawer, type Drawer, type DrawerPlace } from './drawer.js';

/** One element that joins a target: floating where it is, docked, or docked behind a button. */
export class CompanionElement {
  readonly dock: Dock;
  bounds!: Bounds;
  #element: HTMLElement;
  #layer: Layer;
  #fallbackName: string;
  /** Absent for something that floats already, and keeps its own rules for size and place. */
  #slot?: ElementSlot;
  #undos = new UndoMap();
  #drawerPlace?: DrawerPlace;
  #drawer?: Drawer;

  constructor(element: HTMLElement, dock: Dock, layer: Layer, fallbackName: string) {
    this.dock = dock;
    this.#element = element;
    this.#layer = layer;
    this.#fallbackName = fallbackName;
    layer.parts.add(element);
    if (dock === 'float' && getComputedStyle(element).position === 'fixed') {
      this.#undos.keep('float', true, () => undoAll(this.#mark(), enterTopLayer(element)));
    } else this.#slot = new ElementSlot(element);
  }

  get isLifted(): boolean {
    return this.#slot?.isLifted ?? true;
  }

  closedBox(): Framing | undefined {
    return this.#slot?.closedBox();
  }

  /** With a `drawerPlace` it hides behind a button. */
  place(bounds: Bounds, drawerPlace?: DrawerPlace): void {
    this.bounds = bounds;
    this.#drawerPlace = drawerPlace;
    // It keeps its size when it floats, so there is no change of layout to hide.
    if (this.dock === 'float') this.lift();
    if (this.isLifted) this.#applyPlace();
  }

  lift(): void {
    if (this.isLifted) return;
    this.closedBox();
    this.#slot!.lift(() => undoAll(this.#mark(), this.#undos.clear));
    this.#applyPlace();
  }

  lower(): void {
    this.#slot?.lower();
  }

  /** Its animation between the page and its dock. */
  animate(controls: Controls, scenery: Scenery): Animation[] {
    const element = this.#element;
    const from = this.closedBox();
    if (!from || this.dock === 'float') return [];
    // A drawer does not show at its dock, so it stays in the page until the target has covered it.
    if (this.#drawerPlace) {
      this.lower();
      return [];
    }
    if (!isInSight(from)) {
      this.lift();
      return [fadeBy(element, [0, 0], [1, 1])];
    }
    const stage = { ...controls, element, origin: element, from, pointer: null };
    return layoutSwap.animate(fadeThrough, { ...stage, subject: this, scenery });
  }

  release = (): void => {
    undoAll(this.#undos.clear, () => this.lower())();
    this.#layer.parts.delete(this.#element);
  };

  #mark(): Undo {
    return borrowAttribute(this.#element, 'data-fullpage-companion', this.dock);
  }

  #applyPlace(): void {
    const element = this.#element;
    const { bounds } = this;
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(element, bounds));
    this.#undos.keep('drawer', !!this.#drawerPlace, () => {
      this.#drawer = createDrawer(
        element,
        this.#slot!.placeholder,
        this.#layer,
        this.#fallbackName,
      );
      return this.#drawer.remove;
    });
    if (this.#drawerPlace) this.#drawer!.place(bounds, this.#drawerPlace);
  }
}
