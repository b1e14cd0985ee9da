// Keeps an open element's content from under its exit button, and from under the notch.
import { holdStyles } from '../../dom/hold-styles.js';
import { clamp, overlaps, px, type Box } from '../../dom/geometry.js';
import { hasFlowContent, measurerIn } from '../../dom/measure.js';
import type { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { forceBorders, holdVariables } from '../layout/force-styles.js';
import { findObstacles, safeAreaInsets } from '../layout/obstacles.js';
import { lookOf } from '../motion/card-look.js';

/** The button stays where it is as the content changes, unless that has put a control under it. */
export function keepExitFree(
  element: HTMLElement,
  button: HTMLElement | null,
  undos: UndoMap<string | object>,
): void {
  const surface = button && lookOf(element).background.backgroundColor;
  const state = `${element.offsetWidth} ${element.offsetHeight} ${button?.offsetWidth} ${button?.localName} ${surface}`;
  const isPlaced = button && undos.has('exit') && !element.scrollTop;
  if (isPlaced && findObstacles(element, boxIn(element, button), button).some((it) => it.isControl))
    undos.undo('exit');
  undos.keep('exit', state, () =>
    undoAll(
      // As a border, which unlike padding also moves absolute children, and does not scroll away.
      forceBorders(element, safeAreaInsets(element)),
      !!button &&
        holdVariables(button, {
          '--fullpage-scrollbar': px(scrollbarWidthOf(element)),
          '--fullpage-surface': surface!,
        }),
      !!button && makeRoom(element, button),
    ),
  );
}

/** Moves the button to a free place near its corner, or else moves the content down from it. */
function makeRoom(element: HTMLElement, button: HTMLElement): Undo | undefined {
  /** Between the button and the content that starts below it, and what it has moved aside for, in pixels. */
  const GAP_BELOW = 4;
  const GAP_BESIDE = 6;
  /** How far it may go aside and still read as being in its corner, and up to line up with tools. */
  const MOST_ASIDE = 220;
  const MOST_UP = 8;
  const box = boxIn(element, button);
  const edge = { x: 0, y: 0, width: element.offsetWidth, height: box.y + box.height };
  const obstacles = findObstacles(element, edge, button);
  const covered = obstacles.filter((obstacle) => overlaps(obstacle, box));
  const hasHeader = element.querySelector('thead');
  // Scrolled sideways, a table's header would pass under the button wherever that stands.
  if (!hasHeader || element.scrollWidth <= element.clientWidth) {
    if (!covered.length) return;
    const up = Math.round(clamp(middleOf(box) - middleOf(covered[0]), 0, MOST_UP));
    const step = box.x + box.width / 2 > edge.width / 2 ? -2 : 2;
    for (let aside = 0; Math.abs(aside) <= MOST_ASIDE && box.x + aside >= 0; aside += step) {
      const gap = aside && GAP_BESIDE;
      const spot = { ...box, x: box.x + aside - gap, y: box.y - up, width: box.width + 2 * gap };
      if (!obstacles.some((obstacle) => overlaps(obstacle, spot)))
        return holdStyles(button, { translate: `${px(aside)} ${px(-up)}` });
    }
  }
  // Content that scrolls, or a header that sticks, would otherwise rise under the button.
  const rises = hasHeader || element.scrollHeight > element.clientHeight;
  const contentTop = rises ? 0 : Math.max(0, Math.min(...covered.map(({ y }) => y)));
  return forceBorders(element, [element.clientTop + edge.height + GAP_BELOW - contentTop]);
}

const middleOf = ({ y, height }: Box): number => y + height / 2;

/** The button stands still while the element moves or scrolls, so this is as if it did not. */
function boxIn(element: HTMLElement, button: HTMLElement): Box {
  const { position, translate } = getComputedStyle(button);
  // `<FullPage>`'s corner is fixed only at rest.
  if (position !== 'fixed') return { ...measurerIn(element)(button), y: button.offsetTop };
  const [across, down] = translate.split(' ').map(parseFloat);
  return {
    x: button.offsetLeft - element.offsetLeft + (across || 0),
    y: button.offsetTop - element.offsetTop + (down || 0),
    width: button.offsetWidth,
    height: button.offsetHeight,
  };
}

function scrollbarWidthOf(element: HTMLElement): number {
  if (!hasFlowContent(element)) return 0;
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(element);
  const borders = parseFloat(borderLeftWidth) + parseFloat(borderRightWidth);
  return element.offsetWidth - element.clientWidth - borders;
}
