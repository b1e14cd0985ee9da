import { borrowAttribute } from '../../dom/attributes.js';
import type { Framing } from '../../dom/geometry.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { boundsToStyles, type Bounds } from '../layout/bounds.js';
import { enterTopLayer, isInTopLayer } from '../layer/top-layer.js';
import type { Phase } from '../types.js';
import type { ExpandedElement } from './expanded-element.js';

/** What a page's rules for popovers could spoil in an overlay. Comparing every property is slow. */
const LOOK =
  'color fontFamily fontSize padding borderWidth overflow opacity filter pointerEvents'.split(' ');

const NOWHERE: Framing = { x: 0, y: 0, width: 0, height: 0, radii: [], fit: '', position: '' };

/**
 * An element that exists only to be open. It has no place on the page that would have to be held or
 * measured. Its owner keeps it free of CSS `zoom`, and leaves its inline styles alone.
 */
export class OverlayElement implements ExpandedElement {
  readonly element: HTMLElement;
  bounds!: Bounds;
  isLifted = false;
  #undos = new UndoMap();

  constructor({ element }: Layer, bounds: Bounds) {
    this.element = element;
    this.setBounds(bounds);
    this.setPhase('opening');
  }

  lift(): void {
    const { element } = this;
    this.isLifted = true;
    this.#undos.keep('lift', true, () => {
      const style = getComputedStyle(element);
      const { animationName } = style;
      const leave = enterTopLayer(element, LOOK);
      // A page's entrance for its own popovers would start with the box.
      if (style.animationName !== animationName) element.style.animationName = animationName;
      // It gets its box last, since each step into the top layer would lay that out anew.
      return undoAll(leave, borrowAttribute(element, 'data-fullpage-box'));
    });
  }

  /** It has no place to return to, and so stays lifted until it is released. */
  lower(): void {}

  /** Its effect knows where it comes from, and where it goes. */
  closedBox = (): Framing => NOWHERE;

  openBox = this.closedBox;

  setPhase(phase: Phase): void {
    this.#undos.keep('phase', phase, () => borrowAttribute(this.element, 'data-fullpage', phase));
  }

  setBounds(bounds: Bounds): void {
    this.bounds = bounds;
    for (const entry of Object.entries(boundsToStyles(bounds)))
      this.element.style.setProperty(...entry);
  }

  repair = (): boolean => !!this.element.popover && !isInTopLayer(this.element);

  release: Undo = this.#undos.clear;
}
