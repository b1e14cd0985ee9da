import { borrowAttribute } from '../../dom/attributes.js';
import type { Box, Framing } from '../../dom/measuring/geometry.js';
import { boxOf, framingOf } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { holdBounds, type Bounds } from '../layout/bounds.js';
import { enterTopLayer, isInTopLayer } from '../top-layer/top-layer.js';
import type { Phase } from '../types.js';
import type { ExpandedElement } from './expanded-element.js';
import { makeDialog } from './dialog-role.js';

/** What a page's rules for popovers could spoil in an overlay. Comparing every property is slow. */
const LOOK =
  'color fontFamily fontSize padding borderWidth overflow opacity filter pointerEvents'.split(' ');

/** An element that exists only to be open. It has no place on the page that would have to be held. */
export class OverlayElement implements ExpandedElement {
  readonly element: HTMLElement;
  bounds: Bounds;
  isLifted = false;
  #undos = new UndoMap();

  constructor({ element }: Layer, bounds: Bounds) {
    this.element = element;
    this.bounds = bounds;
    this.setPhase('opening');
  }

  lift(): void {
    const { element } = this;
    this.isLifted = true;
    this.setBounds(this.bounds);
    this.#undos.keep('lift', true, () =>
      undoAll(
        borrowAttribute(element, 'data-fullpage-box'),
        makeDialog(element),
        enterTopLayer(element, LOOK),
      ),
    );
  }

  lower(): void {
    this.isLifted = false;
    this.#undos.undo('lift');
  }

  openBox = (): Box => boxOf(this.element);

  closedBox = (): Framing => framingOf(this.element);

  setPhase(phase: Phase): void {
    this.#undos.keep('phase', phase, () => borrowAttribute(this.element, 'data-fullpage', phase));
  }

  setBounds(bounds: Bounds): void {
    this.bounds = bounds;
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(this.element, bounds));
  }

  repair = (): boolean => !!this.element.popover && !isInTopLayer(this.element);

  release: Undo = this.#undos.clear;
}
