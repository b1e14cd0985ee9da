import { borrowAttribute } from './borrow.js';
import { holdBounds, type Bounds } from './bounds.js';
import { createButton, placeButton, showButton } from './button.js';
import { focusQuietly } from './focus.js';
import type { Framing } from './geometry.js';
import { SHRINK_ICON } from './icons.js';
import { leaveHome, type Absence } from './leave-home.js';
import { Loans } from './loans.js';
import { stretchLoneMedia } from './lone-media.js';
import { isRightToLeft } from './measure.js';
import { holdPageColour } from './page-colour.js';
import { ignoreContentWidth } from './self-sizing.js';
import type { Layer } from './shared.js';
import { bringToFront, isInTopLayer, restack } from './top-layer.js';
import { focusedElement } from './tree.js';
import type { Phase } from './types.js';
import { listen, undoAll } from './undo.js';

/** The element's seat above the page: its box, its backing and its exit button. */
export class Seat {
  #layer: Layer;
  #loans = new Loans();
  #absence!: Absence;
  #phase: Phase = 'opening';
  #focused = focusedElement();
  #bounds: Bounds;
  /** Stands between element and placeholder. Two extra siblings keep `:nth-child(even)` true. */
  #neighbour!: HTMLElement;
  #exitButton: HTMLElement;
  /** Whether the placeholder may no longer be the size that the element would have. */
  isStale = false;

  constructor(layer: Layer, bounds: Bounds, onexit: () => void) {
    this.#layer = layer;
    this.#bounds = bounds;
    this.#exitButton = createButton('exit', SHRINK_ICON, onexit);
    this.#take();
    this.#loans.keep('focus', true, () =>
      listen(layer.element, 'focusin', () => (this.#focused = focusedElement())),
    );
  }

  #take(): void {
    this.#absence = leaveHome(this.#layer.element, () => {
      this.#mark();
      return undoAll(() => this.#loans.keep('phase', false), stretchLoneMedia(this.#layer.element));
    });
    this.repaint();
  }

  #mark(): void {
    const { element } = this.#layer;
    this.#loans.keep('phase', this.#phase, () =>
      borrowAttribute(element, 'data-fullpage', this.#phase),
    );
    this.fit(this.#bounds);
  }

  setPhase(phase: Phase): void {
    if (phase === this.#phase) return;
    this.#phase = phase;
    this.#mark();
    this.repaint();
  }

  fit(bounds: Bounds): void {
    const { element } = this.#layer;
    this.#bounds = bounds;
    this.#loans.keep('bounds', JSON.stringify(bounds), () => holdBounds(element, bounds));
    if (this.#exitButton.isConnected)
      placeButton(this.#exitButton, bounds, 'top', isRightToLeft(element) ? 'left' : 'right');
  }

  repaint(): void {
    this.#loans.keep('colour', {}, () => holdPageColour(this.#layer.element));
  }

  /** Shows the exit button under this name, or hides it. */
  offerExit(label: string | false): void {
    const { element } = this.#layer;
    this.#exitButton.ariaLabel = this.#exitButton.title = label || '';
    this.#loans.keep('exit', label ? 'button' : 'spacer', () => {
      if (label) return showButton((this.#neighbour = this.#exitButton), this.#layer, element);
      const spacer = (this.#neighbour = document.createElement('template'));
      element.after(spacer);
      return () => spacer.remove();
    });
  }

  /** Only if it is showing: an animation with nothing to show runs on the main thread. */
  fadeExit(): Animation[] {
    return this.#exitButton.isConnected
      ? [this.#exitButton.animate({ opacity: [0, 0, 0, 1] }, 1)]
      : [];
  }

  /** Moving an element closes its popover, drops its focus and leaves its placeholder behind. */
  repair(): void {
    const { element } = this.#layer;
    const { placeholder } = this.#absence;
    const wasMoved = element.popover && !isInTopLayer(element);
    const isInLine =
      element.nextSibling === this.#neighbour && this.#neighbour.nextSibling === placeholder;
    if (isInLine && !wasMoved) return;
    this.isStale = true;
    element.after(this.#neighbour, placeholder);
    restack();
    if (focusedElement() === document.body) focusQuietly(this.#focused);
  }

  /** Where the element belongs. If that is in doubt, it is put back for an instant and measured. */
  home(): Framing {
    if (this.isStale) {
      this.isStale = false;
      this.#vacate();
      const release = ignoreContentWidth(this.#layer.element);
      this.#take();
      release();
      this.#neighbour.after(this.#absence.placeholder);
      for (const part of this.#layer.parts) bringToFront(part);
    }
    return this.#absence.home();
  }

  #vacate(): void {
    this.#loans.keep('colour', false);
    this.#absence.end();
  }

  leave(): void {
    undoAll(this.#loans.returnAll, () => this.#vacate())();
  }
}
