import { borrowAttribute } from '../../dom/attributes.js';
import type { Box, Framing } from '../../dom/geometry.js';
import { boxOf } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { FullpageOptions, Phase } from '../types.js';
import { holdBounds, type Bounds } from '../layout/bounds.js';
import { ClosedLook } from '../layout/closed-look.js';
import { findShownBoxes } from '../layout/shown-boxes.js';
import { ClosedSize, ignoreContentWidth } from '../layout/closed-size.js';
import { ExitButton } from '../buttons/exit-button.js';
import { ElementSlot } from './element-slot.js';
import type { ExpandedElement } from './expanded-element.js';
import { OpenLayout } from './open-layout.js';
import { bringToFront, isInTopLayer } from '../layer/top-layer.js';
import type { FillCode } from '../fill/fill-code.js';
import { labelFor } from '../labels.js';
import { hasFocusInside } from '../keyboard/focus.js';
import { makeDialog } from './dialog-role.js';

interface PageElementOwner {
  options(): FullpageOptions;
  close(): void;
  fillCode: FillCode;
  findToggles(): Element[];
}

/** An element of the page, in its flow or above it with a placeholder and an exit button. */
export class PageElement implements ExpandedElement {
  readonly element: HTMLElement;
  readonly exitButton: ExitButton;
  readonly closedSize: ClosedSize;
  bounds: Bounds;
  #layer: Layer;
  #owner: PageElementOwner;
  #slot: ElementSlot;
  #layout: OpenLayout;
  /** The boxes that showed in the closed element, with itself. */
  #shown: Element[];
  #closedLook?: ClosedLook;
  #undos = new UndoMap<string | object>();
  #phase: Phase = 'opening';
  /** Whether the element might have another size now, if it were closed. */
  #isStale = false;

  constructor(layer: Layer, bounds: Bounds, owner: PageElementOwner) {
    const element = (this.element = layer.element);
    this.exitButton = new ExitButton(layer, owner.findToggles, owner.close);
    this.#layer = layer;
    this.#owner = owner;
    this.bounds = bounds;
    this.#layout = new OpenLayout(element, this.exitButton, {
      ...owner,
      withPhaseToggled: this.#withPhaseToggled,
    });
    this.#shown = [element, ...findShownBoxes(element)];
    this.#limitScrollers();
    // Measured before the page's own rules for `[data-fullpage]` apply.
    this.#slot = new ElementSlot(element);
    this.closedSize = new ClosedSize(element);
    this.#closedLook = new ClosedLook(element, this.#shown);
    this.#markPhase(true);
    // Firefox reports the focus inside anew for a change of role, and again on entering the top
    // layer. So unless focus is about to come in, and needs the role, the two happen together.
    this.#undos.keep('role', !hasFocusInside(element), () => makeDialog(element));
  }

  get isLifted(): boolean {
    return this.#slot.isLifted;
  }

  lift(): void {
    if (this.isLifted) return;
    const { element } = this;
    const layout = this.#layout;
    this.#limitScrollers();
    this.#closedLook?.enforce();
    this.#closedLook?.release();
    // What changes while it is open is meant to stay.
    if (!this.#closedLook?.wasChanged) this.#closedLook = undefined;
    // Widgets still have the size that they were drawn at without the app's rules for the phase.
    if (this.#closedLook) this.#withPhaseToggled(() => layout.start());
    else layout.start();
    this.closedSize.release();
    this.#slot.lift(() => {
      this.#holdBounds();
      return undoAll(() => this.#undos.undo('bounds'), makeDialog(element), this.exitButton.detach);
    });
    this.exitButton.attach(this.bounds);
    layout.update();
  }

  lower(): void {
    if (!this.isLifted) return;
    this.closedSize.content = this.#layout.fill?.sizer;
    this.#layout.stop(() => this.#slot.lower());
  }

  keepClosedSize(): boolean {
    if (this.isLifted) return false;
    this.#limitScrollers();
    const isHeld = this.closedSize.enforce();
    this.#closedLook?.enforce();
    return isHeld || !!this.#closedLook?.wasChanged;
  }

  /** If that is in doubt, the element is put back and measured. */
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
    if (phase === 'open') this.#layout.scheduleUpdate();
  }

  setBounds(bounds: Bounds): void {
    this.bounds = bounds;
    if (!this.isLifted) return;
    this.#holdBounds();
    this.exitButton.place(bounds);
  }

  sync(): void {
    const options = this.#owner.options();
    const isAtRest = this.#phase === 'open';
    this.exitButton.configure(options.exitButton !== false && labelFor(options, 'exit'), isAtRest);
  }

  refit(): void {
    this.#isStale = true;
    this.#layout.update();
  }

  restyle(isOwn: boolean): void {
    // Ignore class changes until the element is in the top layer.
    this.#isStale ||= isOwn && this.isLifted;
    this.#slot.repaint();
    this.#layout.scheduleUpdate();
  }

  repair(): boolean {
    const { element } = this;
    const wasMoved =
      this.isLifted &&
      (this.#putSiblingsInOrder() || (!!element.popover && !isInTopLayer(element)));
    this.#isStale ||= wasMoved;
    return wasMoved;
  }

  release = (): void =>
    undoAll(
      this.closedSize.release,
      this.#closedLook?.release,
      () => this.lower(),
      this.#undos.clear,
    )();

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
    this.#closedLook?.release();
    this.#closedLook = undefined;
    this.#withPhaseToggled(() => {
      const release = undoAll(
        ignoreContentWidth(this.element),
        this.closedSize.content?.holdClosedSize(),
      );
      this.#slot.measure();
      this.closedSize.measure();
      release();
    });
    if (!wasLifted) return;
    this.closedSize.enforce();
    this.lift();
    for (const part of this.#layer.parts) bringToFront(part);
  }

  #limitScrollers(): void {
    this.#owner.fillCode.module?.limitScrollers(this.#shown, this.#undos);
  }

  #holdBounds(): void {
    const { bounds } = this;
    this.#undos.keep('bounds', JSON.stringify(bounds), () => holdBounds(this.element, bounds));
  }

  #markPhase(isMarked: boolean): void {
    const mark = (): Undo => borrowAttribute(this.element, 'data-fullpage', this.#phase);
    this.#undos.keep('phase', isMarked && this.#phase, mark);
  }

  #withPhaseToggled = (measure: () => void): void => {
    const isMarked = this.#undos.has('phase');
    this.#markPhase(!isMarked);
    measure();
    this.#markPhase(isMarked);
  };
}
