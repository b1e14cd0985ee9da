import { SHRINK_ICON } from '../../dom/icons.js';
import { boxOf, isRightToLeft } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';
import type { Bounds } from '../layout/bounds.js';
import { adoptButtonStyles, createButton, placeButton, showButton } from './button.js';
import { safeAreaOf } from '../layout/safe-area.js';

/** Shown while the element has no toggle of its own that can be seen. */
export class ExitButton {
  readonly button: HTMLElement;
  /** Stands in for the button, so that the element has as many siblings without it. */
  #spacer = document.createElement('template');
  #layer: Layer;
  #findToggles: () => Element[];
  #undos = new UndoMap();
  #label: string | false = false;
  /** Where the element is, while it is lifted. */
  #bounds?: Bounds;
  #isAtRest = false;
  /** Called when the button has come or gone by itself. */
  onchange?: () => void;

  constructor(layer: Layer, findToggles: () => Element[], onclick: () => void) {
    this.#layer = layer;
    this.#findToggles = findToggles;
    adoptButtonStyles(layer.element);
    this.button = createButton('exit', SHRINK_ICON, onclick);
  }

  /** The element's next sibling: the button, or its spacer. */
  get node(): HTMLElement {
    return this.button.isConnected ? this.button : this.#spacer;
  }

  /** The button, or the one that `<FullPage>` has in its corner, if either is there. */
  get control(): HTMLElement | null {
    if (this.button.isConnected) return this.button;
    return this.#layer.element.querySelector(':scope > [data-fullpage-controls]');
  }

  /** Whether it shows, or will once the element is lifted. */
  get isWanted(): boolean {
    return this.button.isConnected || (!!this.#label && !this.#findToggles().length);
  }

  /** Gives the button its name, or with `false`, rules it out. */
  configure(label: string | false, isAtRest: boolean): void {
    this.#label = label;
    this.#isAtRest = isAtRest;
    this.button.ariaLabel = this.button.title = label || '';
    this.#update();
  }

  attach(bounds: Bounds): void {
    this.#bounds = bounds;
    this.#update();
  }

  detach = (): void => {
    this.#bounds = undefined;
    this.#undos.clear();
  };

  place(bounds: Bounds): void {
    const { element } = this.#layer;
    this.#bounds = bounds;
    if (this.button.isConnected)
      placeButton(this.button, bounds, 'top', isRightToLeft(element) ? 'left' : 'right');
  }

  /** Says whether the button has come or gone. */
  #update(): boolean {
    if (!this.#bounds) return false;
    const { element } = this.#layer;
    const { node } = this;
    const toggles = this.#label ? this.#findToggles() : [];
    // In motion nothing is where it will be, so any toggle counts, and a button that shows stays.
    const isNeeded = this.#isAtRest
      ? !toggles.some((toggle) => this.#canBeSeen(toggle))
      : this.isWanted;
    const isShown = !!this.#label && isNeeded;
    this.#undos.keep('node', isShown ? 'button' : 'spacer', () => {
      if (isShown) return showButton(this.button, this.#layer, element);
      element.after(this.#spacer);
      return () => this.#spacer.remove();
    });
    const hasChanged = this.node !== node;
    if (hasChanged) this.place(this.#bounds);
    this.#undos.keep('toggles', this.#isAtRest && toggles[0], () => this.#watch(toggles));
    return hasChanged;
  }

  #canBeSeen(toggle: Element): boolean {
    const { element } = this.#layer;
    const { x, y, width, height } = boxOf(toggle);
    const [top, right, bottom, left] = safeAreaOf(element);
    const open = boxOf(element);
    // A test's DOM, such as jsdom, has no layout.
    if (!open.width) return true;
    const isAcross = x + width > open.x + left && x < open.x + open.width - right;
    const isDown = y + height > open.y + top && y < open.y + open.height - bottom;
    return !isHidden(toggle) && isAcross && isDown;
  }

  /** Hears of a toggle that is removed, hidden or scrolled away, without observing the content. */
  #watch(toggles: Element[]): Undo | undefined {
    if (!globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver(() => this.#update() && this.onchange?.());
    for (const toggle of toggles) observer.observe(toggle);
    return () => observer.disconnect();
  }
}
