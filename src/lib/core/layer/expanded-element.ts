import { borrowAttribute } from '../../dom/attributes.js';
import type { Framing } from '../../dom/geometry.js';
import { SHRINK_ICON } from '../../dom/icons.js';
import { isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll } from '../../dom/undo.js';
import { focusWithoutScroll } from '../keyboard/focus.js';
import type { Phase } from '../types.js';
import { holdBackground } from './background.js';
import { holdBounds, type Bounds } from './bounds.js';
import { createButton, placeButton, showButton } from './button.js';
import { ignoreContentWidth } from './content-resize.js';
import { stretchLoneMedia } from './lone-media.js';
import { takeOutOfFlow, type OutOfFlow } from './take-out-of-flow.js';
import { bringToFront, isInTopLayer, restack } from './top-layer.js';

/** The element above the page: its box, its background and its exit button. */
export class ExpandedElement {
  #layer: Layer;
  #undos = new UndoMap();
  #lifted!: OutOfFlow;
  #phase: Phase = 'opening';
  #focused = focusedElement();
  #bounds: Bounds;
  /** Stands between element and placeholder. Two extra siblings keep `:nth-child(even)` true. */
  #neighbour!: HTMLElement;
  #exitButton: HTMLElement;
  /** Whether the placeholder may no longer be the size that the element would have. */
  #isStale = false;

  constructor(layer: Layer, bounds: Bounds, onexit: () => void) {
    this.#layer = layer;
    this.#bounds = bounds;
    this.#exitButton = createButton('exit', SHRINK_ICON, onexit);
    this.#lift();
    this.#undos.keep('focus', true, () =>
      listen(layer.element, 'focusin', () => (this.#focused = focusedElement())),
    );
  }

  #lift(): void {
    this.#lifted = takeOutOfFlow(this.#layer.element, () => {
      this.#mark();
      return undoAll(() => this.#undos.undo('phase'), stretchLoneMedia(this.#layer.element));
    });
    this.#repaint();
  }

  #mark(): void {
    const { element } = this.#layer;
    this.#undos.keep('phase', this.#phase, () =>
      borrowAttribute(element, 'data-fullpage', this.#phase),
    );
    this.setBounds(this.#bounds);
  }

  setPhase(phase: Phase): void {
    if (phase === this.#phase) return;
    this.#phase = phase;
    this.#mark();
    this.#repaint();
  }

  setBounds(bounds: Bounds): void {
    const { element } = this.#layer;
    this.#bounds = bounds;
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(element, bounds));
    if (this.#exitButton.isConnected)
      placeButton(this.#exitButton, bounds, 'top', isRightToLeft(element) ? 'left' : 'right');
  }

  get element(): HTMLElement {
    return this.#layer.element;
  }

  /** Says that the closed box has to be measured again before it is next used. */
  invalidateClosedBox(): void {
    this.#isStale = true;
  }

  /** Follows a change of classes or of theme. `isOwn` says that it was the element's. */
  restyle(isOwn: boolean): void {
    this.#isStale ||= isOwn;
    this.#repaint();
  }

  #repaint(): void {
    this.#undos.replace('background', () => holdBackground(this.#layer.element));
  }

  /** Shows the exit button under this name, or hides it. */
  showExitButton(label: string | false): void {
    const { element } = this.#layer;
    this.#exitButton.ariaLabel = this.#exitButton.title = label || '';
    this.#undos.keep('exit', label ? 'button' : 'spacer', () => {
      if (label) return showButton((this.#neighbour = this.#exitButton), this.#layer, element);
      const spacer = (this.#neighbour = document.createElement('template'));
      element.after(spacer);
      return () => spacer.remove();
    });
  }

  /** Only if it is showing: an animation with nothing to show runs on the main thread. */
  fadeExitButton(): Animation[] {
    return this.#exitButton.isConnected
      ? [this.#exitButton.animate({ opacity: [0, 0, 0, 1] }, 1)]
      : [];
  }

  /** Moving an element closes its popover, drops its focus and leaves its placeholder behind. */
  repair(): void {
    const { element } = this.#layer;
    const { placeholder } = this.#lifted;
    const wasMoved = element.popover && !isInTopLayer(element);
    const isInLine =
      element.nextSibling === this.#neighbour && this.#neighbour.nextSibling === placeholder;
    if (isInLine && !wasMoved) return;
    this.#isStale = true;
    element.after(this.#neighbour, placeholder);
    restack();
    if (focusedElement() === document.body) focusWithoutScroll(this.#focused);
  }

  /** Where the element belongs. If that is in doubt, it is put back for an instant and measured. */
  closedBox(): Framing {
    if (this.#isStale) {
      this.#isStale = false;
      this.#lower();
      const release = ignoreContentWidth(this.#layer.element);
      this.#lift();
      release();
      this.#neighbour.after(this.#lifted.placeholder);
      for (const part of this.#layer.parts) bringToFront(part);
    }
    return this.#lifted.closedBox();
  }

  #lower(): void {
    this.#undos.undo('background');
    this.#lifted.end();
  }

  release(): void {
    undoAll(this.#undos.clear, () => this.#lower())();
  }
}
