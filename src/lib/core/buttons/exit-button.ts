import { SHRINK_ICON } from '../../dom/icons.js';
import { boxOf, isRightToLeft } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { Bounds } from '../layout/bounds.js';
import { createButton } from './button.js';
import { adoptFloatingStyles, placeButton, showButton } from './floating-button.js';
import { cornerOf, safeAreaOf } from '../layout/obstacles.js';

/** Shown while the element has no visible toggle of its own. With a toolbar, it is inside that. */
export class ExitButton {
  #button: HTMLElement;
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
    adoptFloatingStyles(layer.element);
    this.#button = createButton('exit', SHRINK_ICON, onclick);
  }

  /** What floats over the element: the toolbar, or else the button. */
  get #floating(): HTMLElement {
    return this.#layer.toolbar ?? this.#button;
  }

  /** The element's next sibling: what floats, or its spacer. */
  get node(): HTMLElement {
    return this.#floating.isConnected ? this.#floating : this.#spacer;
  }

  /** What floats, or the corner of `<FullPage>`, if either is there. */
  get control(): HTMLElement | null {
    return this.#floating.isConnected ? this.#floating : cornerOf(this.#layer.element);
  }

  /** What floats, if it shows or will once the element is lifted. */
  get expected(): HTMLElement | undefined {
    if (this.#layer.toolbar || this.#isWanted) return this.#floating;
  }

  get #isWanted(): boolean {
    return this.#button.isConnected || (!!this.#label && !this.#findToggles().length);
  }

  /** Gives the button its name, or with `false`, rules it out. */
  configure(label: string | false, isAtRest: boolean): void {
    this.#label = label;
    this.#isAtRest = isAtRest;
    this.#button.ariaLabel = this.#button.title = label || '';
    if (this.#update()) this.onchange?.();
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
    if (this.#floating.isConnected)
      placeButton(this.#floating, bounds, 'top', isRightToLeft(element) ? 'left' : 'right');
  }

  /** Says whether the button has come or gone. */
  #update(): boolean {
    if (!this.#bounds) return false;
    const { element, toolbar } = this.#layer;
    const { node } = this;
    const toggles = this.#label ? this.#findToggles() : [];
    // During the animation nothing is where it will be, so any toggle counts, and a button that shows stays.
    const isNeeded = this.#isAtRest
      ? !toggles.some((toggle) => this.#canBeSeen(toggle))
      : this.#isWanted;
    const isShown = !!this.#label && isNeeded;
    this.#undos.keep('node', `${isShown} ${!!toolbar}`, () => {
      if (isShown) toolbar?.append(this.#button);
      if (isShown || toolbar)
        return undoAll(
          toolbar && (() => this.#button.remove()),
          showButton(this.#floating, this.#layer, element),
        );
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

  /** Notices a toggle that is removed, hidden or scrolled away, without observing the content. */
  #watch(toggles: Element[]): Undo | undefined {
    if (!globalThis.IntersectionObserver) return;
    const observer = new IntersectionObserver(() => this.#update() && this.onchange?.());
    for (const toggle of toggles) observer.observe(toggle);
    return () => observer.disconnect();
  }
}
