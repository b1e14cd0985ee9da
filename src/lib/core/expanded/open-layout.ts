import { overlaps } from '../../dom/measuring/boxes.js';
import { clamp, px, type Box } from '../../dom/measuring/geometry.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { hasFlowContent, measurerIn } from '../../dom/measuring/layout.js';
import { isRightToLeft, watchSize } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import type { FullpageOptions } from '../types.js';
import { announceResize } from '../layout/announce-resize.js';
import type { ClosedParts } from '../layout/closed-size.js';
import type { ExitButton } from '../controls/exit-button.js';
import { Fill } from '../layout/fill/fill.js';
import { forceStyles } from '../styles/force-styles.js';
import { holdVariables } from '../styles/hold-variables.js';
import { findFreeShift, findObstacles } from '../layout/obstacles.js';
import { Reach } from '../layout/overhang.js';
import { safeAreaInsets } from '../layout/safe-area.js';

/** Between the way out and the content that starts below it, in pixels. */
const GAP = 4;
/** Keeps the way out within its inset from the edge, in pixels. */
const MOST_RISE = 8;
const SIDES = ['top', 'right', 'bottom', 'left'];

/** What the library changes inside an open element, so that all of it is seen and used. */
export class OpenLayout {
  #element: HTMLElement;
  #exitButton: ExitButton;
  #fill: Fill;
  #reach: Reach;
  #undos = new UndoMap();
  #frame = 0;
  /** The size that the way out was given its place for. */
  #placedFor = '';

  /** Create it while the element is in the page. `withoutPhase` measures it as it is when closed. */
  constructor(
    element: HTMLElement,
    exitButton: ExitButton,
    options: () => FullpageOptions,
    withoutPhase: (measure: () => void) => void,
  ) {
    this.#element = element;
    this.#exitButton = exitButton;
    this.#fill = new Fill(element, options, withoutPhase);
    this.#reach = new Reach(element);
    exitButton.onchange = this.scheduleUpdate;
  }

  get closedParts(): ClosedParts {
    return this.#fill.closedParts;
  }

  /** The order matters: each step takes room that the next can no longer use. Says if parts changed size. */
  update(): boolean {
    const element = this.#element;
    const size = `${element.offsetWidth} ${element.offsetHeight} ${this.#exitButton.control?.localName}`;
    if (size !== this.#placedFor || this.#wayOutCoversControl()) {
      this.#placedFor = size;
      this.#reach.bringInOverhang();
      this.#placeWayOut();
    }
    const hasResized = this.#fill.update();
    this.#reach.allowScrolling();
    this.#undos.keep('watch', this.#fill.generation, () =>
      watchSize([element, ...this.#fill.watched()], this.scheduleUpdate, { box: 'border-box' }),
    );
    return hasResized;
  }

  refit(): void {
    if (this.update()) announceResize();
  }

  /** In the next frame: a change of size made while one is being reported would be an error. */
  scheduleUpdate = (): void => {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.refit();
    });
  };

  release = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#exitButton.onchange = undefined;
    undoAll(this.#reach.release, this.#fill.release, this.#undos.clear)();
  };

  /** Moves the way out to a free place near its corner, or else moves the content down from it. */
  #placeWayOut(): void {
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
    const towardsStart = isRightToLeft(element) ? 1 : -1;
    const obstacles = findObstacles(
      element,
      { x: 0, y: 0, width: element.offsetWidth, height: corner.y + corner.height },
      control,
    );
    const covered = obstacles.filter((box) => overlaps(box, corner));
    if (!covered.length) return;

    const rise = riseToLevel(corner, covered[0]);
    const shift = findFreeShift({ ...corner, y: corner.y - rise }, obstacles, towardsStart);
    if (shift !== undefined) {
      const translate = `${px(shift)} ${px(-rise)}`;
      return this.#undos.replace('shift', () => holdStyles(control, { translate }));
    }
    const contentTop = Math.min(...covered.map(({ y }) => y));
    insets[0] = element.clientTop + corner.y + corner.height + GAP - Math.max(contentTop, 0);
    this.#holdInsets(insets);
  }

  /** It stays where it is as the content changes, unless that has put a control under it. */
  #wayOutCoversControl(): boolean {
    const { control } = this.#exitButton;
    if (!control || this.#element.scrollTop) return false;
    const box = this.#boxInContent(control);
    return findObstacles(this.#element, box, control).some(({ isControl }) => isControl);
  }

  /** The way out stands still while the element moves or scrolls, so this is as if it did not. */
  #boxInContent(control: HTMLElement): Box {
    const element = this.#element;
    const { position, translate } = getComputedStyle(control);
    // `<FullPage>`'s corner is fixed only at rest.
    if (position !== 'fixed') return { ...measurerIn(element)(control), y: control.offsetTop };
    const [across = 0, down = 0] = translate.split(' ').map((length) => parseFloat(length) || 0);
    return {
      x: control.offsetLeft - element.offsetLeft + across,
      y: control.offsetTop - element.offsetTop + down,
      width: control.offsetWidth,
      height: control.offsetHeight,
    };
  }

  /** As a border, which unlike padding also moves absolute children, and does not scroll away. */
  #holdInsets(insets: number[]): void {
    const sides = SIDES.flatMap((side, index) =>
      insets[index] ? [[`border-${side}`, px(insets[index])]] : [],
    );
    this.#undos.replace('insets', () => forceStyles(this.#element, Object.fromEntries(sides)));
  }
}

/** How far up the way out goes to stand in line with the tools that it moves aside for. */
const riseToLevel = (corner: Box, tool: Box): number =>
  Math.round(clamp(corner.y + corner.height / 2 - tool.y - tool.height / 2, 0, MOST_RISE));

function scrollbarWidthOf(element: HTMLElement): number {
  if (!hasFlowContent(element)) return 0;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(element);
  return (
    element.offsetWidth -
    element.clientWidth -
    parseFloat(borderLeftWidth) -
    parseFloat(borderRightWidth)
  );
}
