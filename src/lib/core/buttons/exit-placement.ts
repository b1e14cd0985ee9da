import { forceBorders, holdStyles, holdVariables } from '../../dom/hold-styles.js';
import { px, type Box } from '../../dom/measuring/geometry.js';
import { hasFlowContent, measurerIn } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';
import { findObstacles } from '../layout/obstacles.js';
import { safeAreaInsets } from '../layout/safe-area.js';
import { findCornerShift, shiftOf } from './corner-shift.js';
import type { ExitButton } from './exit-button.js';

/** Between the button and the content that starts below it, in pixels. */
const GAP = 4;
/** It keeps off text too, and stays within its inset from the edge. */
const LEEWAY = { avoids: () => true, mostRise: 8 };

/** Keeps an open element's content from under its exit button, and from under the notch. */
export class ExitPlacement {
  #element: HTMLElement;
  #exitButton: ExitButton;
  #undos = new UndoMap();
  /** The size that the button was given its place for. */
  #placedFor = '';

  constructor(element: HTMLElement, exitButton: ExitButton) {
    this.#element = element;
    this.#exitButton = exitButton;
  }

  /** The button stays where it is as the content changes, unless that has put a control under it. */
  update(): void {
    const { offsetWidth, offsetHeight } = this.#element;
    const size = `${offsetWidth} ${offsetHeight} ${this.#exitButton.control?.localName}`;
    if (size === this.#placedFor && !this.#coversControl()) return;
    this.#placedFor = size;
    this.#place();
  }

  release: Undo = this.#undos.clear;

  /** Moves the button to a free place near its corner, or else moves the content down from it. */
  #place(): void {
    const element = this.#element;
    const { control } = this.#exitButton;
    this.#undos.undo('insets');
    const insets = safeAreaInsets(element);
    this.#holdInsets(insets);
    this.#undos.undo('shift');
    if (!control) return;

    this.#undos.replace('scrollbar', () =>
      holdVariables(control, { '--fullpage-scrollbar': px(scrollbarWidthOf(element)) }),
    );
    const corner = this.#boxInContent(control);
    const { covered, shift } = findCornerShift(element, control, corner, LEEWAY);
    if (shift) return this.#undos.replace('shift', () => holdStyles(control, { translate: shift }));
    if (!covered.length) return;
    const contentTop = Math.min(...covered.map(({ y }) => y));
    insets[0] = element.clientTop + corner.y + corner.height + GAP - Math.max(contentTop, 0);
    this.#holdInsets(insets);
  }

  #coversControl(): boolean {
    const { control } = this.#exitButton;
    if (!control || this.#element.scrollTop) return false;
    const box = this.#boxInContent(control);
    return findObstacles(this.#element, box, control).some(({ isControl }) => isControl);
  }

  /** The button stands still while the element moves or scrolls, so this is as if it did not. */
  #boxInContent(control: HTMLElement): Box {
    const element = this.#element;
    // `<FullPage>`'s corner is fixed only at rest.
    if (getComputedStyle(control).position !== 'fixed')
      return { ...measurerIn(element)(control), y: control.offsetTop };
    const [across, down] = shiftOf(control);
    return {
      x: control.offsetLeft - element.offsetLeft + across,
      y: control.offsetTop - element.offsetTop + down,
      width: control.offsetWidth,
      height: control.offsetHeight,
    };
  }

  /** As a border, which unlike padding also moves absolute children, and does not scroll away. */
  #holdInsets(insets: number[]): void {
    this.#undos.replace('insets', () => forceBorders(this.#element, insets));
  }
}

function scrollbarWidthOf(element: HTMLElement): number {
  if (!hasFlowContent(element)) return 0;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(element);
  const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
  return element.offsetWidth - element.clientWidth - borders;
}
