import { forceBorders, holdStyles, holdVariables } from '../../dom/hold-styles.js';
import { clamp, overlaps, px, type Box } from '../../dom/measuring/geometry.js';
import { hasFlowContent, measurerIn } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';
import { findFreeShift, findObstacles } from '../layout/obstacles.js';
import { safeAreaInsets } from '../layout/safe-area.js';
import { lookOf } from '../motion/card-look.js';
import type { ExitButton } from './exit-button.js';

/** Between the button and the content that starts below it, in pixels. */
const GAP = 4;
/** How many pixels it may go up, to line up with the tools that it moves aside for. */
const MOST_RISE = 8;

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
    const { control } = this.#exitButton;
    const colour = control && lookOf(this.#element).background.backgroundColor!;
    const size = `${offsetWidth} ${offsetHeight} ${control?.offsetWidth} ${control?.localName} ${colour}`;
    if (size === this.#placedFor && !this.#coversControl()) return;
    this.#placedFor = size;
    this.#place(colour);
  }

  release: Undo = this.#undos.clear;

  /** Moves the button to a free place near its corner, or else moves the content down from it. */
  #place(colour: string | null): void {
    const element = this.#element;
    const { control } = this.#exitButton;
    this.#undos.undo('insets');
    const insets = safeAreaInsets(element);
    this.#holdInsets(insets);
    this.#undos.undo('shift');
    if (!control) return;

    this.#undos.replace('scrollbar', () =>
      holdVariables(control, {
        '--fullpage-scrollbar': px(scrollbarWidthOf(element)),
        '--fullpage-surface': colour!,
      }),
    );
    const corner = this.#boxInContent(control);
    const { covered, shift } = findShift(element, control, corner);
    const hasHeader = !!element.querySelector('thead');
    // Scrolled sideways, a table's header would pass under the button wherever that stands.
    if (!hasHeader || element.scrollWidth <= element.clientWidth) {
      if (shift)
        return this.#undos.replace('shift', () => holdStyles(control, { translate: shift }));
      if (!covered.length) return;
    }
    // Content that scrolls, or a header that sticks, would otherwise rise under the button.
    const rises = hasHeader || element.scrollHeight > element.clientHeight;
    const contentTop = rises ? 0 : Math.min(...covered.map(({ y }) => y));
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
    const [across, down] = getComputedStyle(control).translate.split(' ').map(parseFloat);
    return {
      x: control.offsetLeft - element.offsetLeft + (across || 0),
      y: control.offsetTop - element.offsetTop + (down || 0),
      width: control.offsetWidth,
      height: control.offsetHeight,
    };
  }

  /** As a border, which unlike padding also moves absolute children, and does not scroll away. */
  #holdInsets(insets: number[]): void {
    this.#undos.replace('insets', () => forceBorders(this.#element, insets));
  }
}

const middleOf = ({ y, height }: Box): number => y + height / 2;

/** What the button would cover at `box`, and the `translate` to a free place, if one is near. */
function findShift(
  element: HTMLElement,
  button: HTMLElement,
  box: Box,
): { covered: Box[]; shift?: string } {
  const edge = { x: 0, y: 0, width: element.offsetWidth, height: box.y + box.height };
  const obstacles = findObstacles(element, edge, button);
  const covered = obstacles.filter((obstacle) => overlaps(obstacle, box));
  if (!covered.length) return { covered };

  const rise = Math.round(clamp(middleOf(box) - middleOf(covered[0]), 0, MOST_RISE));
  const inwards = box.x + box.width / 2 > edge.width / 2 ? -1 : 1;
  const across = findFreeShift({ ...box, y: box.y - rise }, obstacles, inwards);
  return { covered, shift: across === undefined ? undefined : `${px(across)} ${px(-rise)}` };
}

function scrollbarWidthOf(element: HTMLElement): number {
  if (!hasFlowContent(element)) return 0;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(element);
  const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
  return element.offsetWidth - element.clientWidth - borders;
}
