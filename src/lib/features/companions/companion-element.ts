import { ElementSlot } from '../../core/expanded/element-slot.js';
import { holdBounds, type Bounds } from '../../core/layout/bounds.js';
import { fadeThrough } from '../../core/motion/fade-through.js';
import { fadeBy } from '../../core/motion/keyframes.js';
import { animateSwap, type Scenery } from '../../core/motion/layout-swap.js';
import type { Controls } from '../../core/motion/timeline.js';
import type { Dock } from '../../core/types.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { isInSight } from '../../dom/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { Drawer, DrawerPlace } from './drawer.js';

export const markCompanion = (element: Element, dock: Dock): Undo =>
  borrowAttribute(element, 'data-fullpage-companion', dock);

/** An element that leaves the flow to join a target: floating, docked, or docked behind a button. */
export class CompanionElement extends ElementSlot {
  bounds!: Bounds;
  #dock: Dock;
  #drawer: Drawer;
  #drawerPlace?: DrawerPlace;
  #undos = new UndoMap();

  constructor(element: HTMLElement, dock: Dock, drawer: Drawer) {
    super(element);
    this.#dock = dock;
    this.#drawer = drawer;
  }

  /** With a `drawerPlace` it hides behind a button. */
  place(bounds: Bounds, drawerPlace?: DrawerPlace): void {
    this.bounds = bounds;
    this.#drawerPlace = drawerPlace;
    // It keeps its size when it floats, so there is no change of layout to hide.
    if (this.isLifted || this.#dock === 'float') this.lift();
  }

  /** Puts it in its place, also if it is lifted already. */
  override lift(): void {
    const { element, bounds } = this;
    if (!this.isLifted) {
      this.closedBox();
      super.lift(() => undoAll(markCompanion(element, this.#dock), this.#undos.clear));
    }
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(element, bounds));
    this.#undos.keep('drawer', !!this.#drawerPlace, () => this.#drawer.start(this.placeholder));
    if (this.#drawerPlace) this.#drawer.place(bounds, this.#drawerPlace);
  }

  /** Its animation between the page and its dock. */
  animate(controls: Controls, scenery: Scenery): Animation[] {
    const { element } = this;
    const from = this.closedBox();
    // A drawer does not show at its dock, so it stays in the page until the target has covered it.
    if (this.#drawerPlace) this.lower();
    if (this.#drawerPlace || this.#dock === 'float') return [];
    if (!isInSight(from)) {
      this.lift();
      return [fadeBy(element, [0, 0], [1, 1])];
    }
    const stage = { ...controls, element, origin: element, from, pointer: null };
    return animateSwap(fadeThrough, { ...stage, subject: this, scenery });
  }
}
