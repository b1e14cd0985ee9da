// The default effect. A plain surface in the element's colour grows from its box. The element fades
// into that where it stands, changes its layout unseen, and fades in again riding the surface.
import { intersect, px, type Box, type Framing } from '../../dom/geometry.js';
import { boxOf, zoomOf } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { growCard, insideOf } from './growing-card.js';
import { fadeBy } from './keyframes.js';
import type { SwapPlan, SwapStage } from './define-effect.js';
import { fillsWindow } from './scrim.js';
import { lookOf, type CardLook } from './card-look.js';
import { addBox, placedAt } from './surfaces.js';
import { placePicture } from './unfold.js';

/** The points of the progress at which the layout changes, and the new one is fully shown. */
const SWAP = 0.3;
const SHOWN = 0.8;
/** The surface's edge takes over from the element's own by this point. */
const EDGE = 0.04;
/** Content is never quite gone, so that no frame shows an empty box. */
const FAINTEST = 0.1;

export function fadeThrough(stage: SwapStage): SwapPlan {
  const { element, origin, scene, to } = stage;
  const look = lookOf(element);
  const from = visiblePartOf(stage);
  const isPanel = element.hasAttribute('data-fullpage-inset');
  // Before any box is added, after which reading a style would cost a recalculation.
  const ride = fitInto(insideOf(from, look), to, zoomOf(element));
  // The border and the shadow that show meanwhile are the surface's. In Chromium a scaled border
  // bleeds, and a square clip is edged with the page's colour.
  const crop = px(look.borderWidth && look.borderWidth + 1);
  const still = { transformOrigin: '0 0', clipPath: `inset(${crop} round 1px)` };
  // What grows from another thing is lifted throughout.
  const startsInPage = origin === element;
  const dims = fillsWindow(stage) && !isPanel;
  const always = dims ? [dimPage(stage, from)] : [];
  const blank = !dims && startsInPage ? coverClosedBox(stage, look, SWAP) : undefined;
  const surface = addBox(scene);
  always.push(...growCard(surface, look, from, to, isPanel));
  if (!startsInPage) always.push(fadeBy(surface, [0, 0], [SWAP, 1]));

  return {
    at: startsInPage ? SWAP : -Infinity,
    always,
    // The element shows through the hole in the surface, until the cover has faded in over that.
    inPage: () => [
      ...(blank?.inPage() ?? []),
      fadeBy(surface, [0, 0], [EDGE, 1]),
      fadeBy(surface.lastElementChild!, [EDGE, 0], [SWAP, 1 - FAINTEST]),
    ],
    lifted: () => [
      ...(blank?.lifted() ?? []),
      element.animate({ transform: [ride, 'none'] }, 1),
      element.animate([still, still], 1),
      fadeBy(element, [SWAP, startsInPage ? FAINTEST : 0], [SHOWN, 1]),
    ],
  };
}

/** Fades the element into a blank card where it stands, which stays for a while once it has left. */
export function coverClosedBox(
  stage: SwapStage,
  { background, borderWidth, borderColor }: CardLook,
  at: number,
  goneAt = SHOWN,
): SwapPlan {
  const border = `${px(borderWidth)} solid ${borderColor}`;
  const card = addBox(stage.scene, { ...background, ...placedAt(visiblePartOf(stage)), border });
  return {
    at,
    always: [],
    inPage: () => [fadeBy(card, [0, 0], [at, 1])],
    lifted: () => [fadeBy(card, [(at + goneAt) / 2, 1], [goneAt, 0])],
  };
}

/** A box that is far larger than the window would spend most of the animation with no edge visible. */
function visiblePartOf({ origin, from }: SwapStage): Framing {
  const part = intersect(from, visibleAreaOf(origin));
  // A fixed or absolute element can show outside an ancestor that clips.
  const { x, y, width, height } = part.width && part.height ? part : from;
  // In whole pixels, as it is painted: what a piece is rounded by would be stretched with it.
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(Math.round);
  return { ...from, x: left, y: top, width: right - left || 1, height: bottom - top || 1 };
}

/** Around the closed box, so that the element itself is not dimmed. */
function dimPage({ element, scene, to }: SwapStage, { x, y, width, height }: Box): Animation {
  const colour = getComputedStyle(element).getPropertyValue('--fullpage-scrim') || '#0006';
  const borderWidth = [y, to.width - x - width, to.height - y - height, x].map(px).join(' ');
  const scrim = addBox(scene, { ...placedAt(to), border: `solid ${colour}`, borderWidth });
  return fadeBy(scrim, [0, 0], [1, 1]);
}

/** The open layout starts small enough to fit in `room`, and so is inside the surface throughout. */
function fitInto(room: Box, to: Box, zoom: number): string {
  const { x, y, width } = placePicture(to, { ...room, position: '50% 0' });
  return `translate(${px((x - to.x) / zoom)},${px((y - to.y) / zoom)}) scale(${width / to.width})`;
}

/** The area of the window, and a little more, that an element's clipping ancestors let it show in. */
function visibleAreaOf(element: Element): Box {
  const margin = 24;
  let area = {
    x: -margin,
    y: -margin,
    width: innerWidth + 2 * margin,
    height: innerHeight + 2 * margin,
  };
  for (const node of selfAndAncestors(element).slice(1)) {
    const { overflowY, display } = getComputedStyle(node);
    const clips = overflowY !== 'visible' && !/^(inline|contents)$/.test(display);
    // The body's and the root's overflow are the viewport's.
    if (clips && !node.matches('html,body')) area = intersect(area, boxOf(node));
  }
  return area;
}
