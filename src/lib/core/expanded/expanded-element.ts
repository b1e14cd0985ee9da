import { borrowAttribute } from '../../dom/attributes.js';
import type { Box, Framing } from '../../dom/measuring/geometry.js';
import { boxOf } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { focusedElement } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { focusWithoutScroll } from '../keyboard/focus.js';
import type { FullpageOptions, Phase } from '../types.js';
import { holdBounds, type Bounds } from '../layout/bounds.js';
import { ClosedSize, ignoreContentWidth } from '../layout/closed-size.js';
import type { ExitButton } from '../controls/exit-button.js';
import { ElementSlot } from '../placeholder/element-slot.js';
import { stretchLoneMedia } from '../layout/lone-media.js';
import type { OpenLayout } from './open-layout.js';
import { bringToFront, isInTopLayer, restack } from '../top-layer/top-layer.js';
import { uncoverDialogs } from '../top-layer/uncover-dialogs.js';

interface LayoutSource {
  options(): FullpageOptions;
  /** Left out for an element that lays out its own content. */
  Layout?: typeof OpenLayout;
}

/** The element from the start of opening to the end of closing, in the page or above it. */
export class ExpandedElement {
  readonly element: HTMLElement;
  readonly exitButton: ExitButton;
  readonly closedSize: ClosedSize;
  #layer: Layer;
  #source: LayoutSource;
  #slot: ElementSlot;
  #layout?: OpenLayout;
  #undos = new UndoMap();
  #phase: Phase = 'opening';
  #bounds: Bounds;
  #focused = focusedElement();
  /** Whether the element might have another size now, if it were closed. */
  #isStale = false;

  constructor(layer: Layer, bounds: Bounds, exitButton: ExitButton, source: LayoutSource) {
    const element = (this.element = layer.element);
    this.exitButton = exitButton;
    this.#layer = layer;
    this.#source = source;
    this.#bounds = bounds;
    // Measured before the page's own rules for `[data-fullpage]` apply.
    this.#slot = new ElementSlot(element);
    this.closedSize = new ClosedSize(element);
    this.#markPhase(true);
    this.#undos.keep('focus', true, () =>
      listen(element, 'focusin', () => (this.#focused = focusedElement())),
    );
  }

  get isLifted(): boolean {
    return this.#slot.isLifted;
  }

  get bounds(): Bounds {
    return this.#bounds;
  }

  /** Puts the element in the top layer, with its open layout. */
  lift(): void {
    if (this.isLifted) return;
    const { element } = this;
    const { Layout, options } = this.#source;
    const layout =
      Layout &&
      new Layout(element, this.exitButton, options, (measure) => this.#withoutPhase(measure));
    this.closedSize.release();
    if (layout) this.closedSize.parts = layout.closedParts;
    this.#layout = layout;
    this.#slot.lift(() => {
      this.#holdBounds();
      return undoAll(
        () => this.#undos.undo('bounds'),
        this.exitButton.detach,
        stretchLoneMedia(element),
        layout?.release,
      );
    });
    this.exitButton.attach(this.#bounds);
    layout?.update();
  }

  /** Puts the element back in the page's flow. */
  lower(): void {
    this.#layout = undefined;
    this.#slot.lower();
  }

  /** In the flow, keeps what the page does to an open element from moving its neighbours. */
  keepClosedSize(): void {
    if (!this.isLifted) this.closedSize.enforce();
  }

  /** Where the element belongs when closed. If that is in doubt, it is put back and measured. */
  closedBox(): Framing {
    if (this.#isStale) this.#measureAgain();
    this.keepClosedSize();
    return this.#slot.closedBox();
  }

  openBox(): Box {
    return boxOf(this.element);
  }

  setPhase(phase: Phase): void {
    const hasChanged = phase !== this.#phase;
    this.#phase = phase;
    this.#markPhase(true);
    if (phase === 'open') this.lift();
    if (hasChanged) this.#slot.repaint();
    if (phase === 'open') this.#layout?.scheduleUpdate();
  }

  setBounds(bounds: Bounds): void {
    this.#bounds = bounds;
    if (!this.isLifted) return;
    this.#holdBounds();
    this.exitButton.place(bounds);
  }

  /** Fits the content to the element again, after the element has changed size. */
  refit(): void {
    this.#layout?.refit();
  }

  /** Says that the closed box has to be measured again before it is next used. */
  invalidateClosedBox(): void {
    this.#isStale = true;
  }

  /** Follows a change of classes or of theme. `isOwn` says that it was the element's. */
  restyle(isOwn: boolean): void {
    // While it waits in the page, a class that comes with opening is no news of its closed size.
    this.#isStale ||= isOwn && this.isLifted;
    this.#slot.repaint();
  }

  /** Moving an element closes its popover, drops its focus and leaves its placeholder behind. */
  repair(): void {
    const { element } = this;
    if (!this.isLifted) return;
    const wasMoved = element.popover && !isInTopLayer(element);
    if (!this.#putSiblingsInOrder() && !wasMoved) return;
    this.#isStale = true;
    restack();
    uncoverDialogs(this.#layer);
    if (focusedElement() === document.body) focusWithoutScroll(this.#focused);
  }

  release = (): void => undoAll(this.closedSize.release, () => this.lower(), this.#undos.clear)();

  /** Two extra siblings keep `:nth-child(even)` true. Says whether they had to be moved. */
  #putSiblingsInOrder(): boolean {
    const { element } = this;
    const { placeholder } = this.#slot;
    const { node } = this.exitButton;
    if (element.nextSibling === node && node.nextSibling === placeholder) return false;
    element.after(node, placeholder);
    return true;
  }

  #measureAgain(): void {
    const wasLifted = this.isLifted;
    this.#isStale = false;
    this.lower();
    this.closedSize.release();
    this.#withoutPhase(() => {
      const release = undoAll(ignoreContentWidth(this.element), this.closedSize.holdParts());
      this.#slot.measure();
      this.closedSize.measure();
      release();
    });
    if (!wasLifted) return;
    this.closedSize.enforce();
    this.lift();
    for (const part of this.#layer.parts) bringToFront(part);
  }

  #holdBounds(): void {
    const bounds = this.#bounds;
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(this.element, bounds));
  }

  #markPhase(isMarked: boolean): void {
    const mark = (): Undo => borrowAttribute(this.element, 'data-fullpage', this.#phase);
    this.#undos.keep('phase', isMarked && this.#phase, mark);
  }

  #withoutPhase(measure: () => void): void {
    this.#markPhase(false);
    measure();
    this.#markPhase(true);
  }
}
