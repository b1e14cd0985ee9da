// The default effect. A plain surface in the element's colour grows from its box. The element fades
// into that where it stands, changes its layout unseen, and fades in again riding the surface.
import {
  intersect,
  placePicture,
  px,
  type Box,
  type Framing,
} from '../../dom/measuring/geometry.js';
import { visibleAreaOf, zoomOf } from '../../dom/measuring/measure.js';
import { lookOf, type CardLook } from './card-look.js';
import { growCard, insideOf } from './growing-card.js';
import { animateEach, fadeBy } from './keyframes.js';
import type { SwapPlan, SwapStage } from './define-swap.js';
import { fillsWindow } from './scrim.js';
import { addBox, placedAt } from './surfaces.js';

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
  const ride = rideKeyframes(element, insideOf(from, look), to, look.borderWidth);
  // What grows from another thing is lifted throughout.
  const startsInPage = origin === element;
  const plan: SwapPlan = {
    at: startsInPage ? SWAP : -Infinity,
    always: [],
    inPage: [],
    lifted: [],
  };
  if (fillsWindow(stage) && !isPanel) plan.always.push(dimPage(stage, from));
  else if (startsInPage) coverClosedBox(plan, stage, look);

  const surface = addBox(scene);
  plan.always.push(...growCard(surface, look, from, to, isPanel));
  if (startsInPage) {
    // The element shows through the hole in the surface, until the cover has faded in over that.
    const cover = surface.lastElementChild!;
    plan.inPage.push(
      fadeBy(surface, [0, 0], [EDGE, 1]),
      fadeBy(cover, [EDGE, 0], [SWAP, 1 - FAINTEST]),
    );
  } else plan.always.push(fadeBy(surface, [0, 0], [SWAP, 1]));

  plan.lifted.push(
    ...animateEach(element, ride),
    fadeBy(element, [SWAP, startsInPage ? FAINTEST : 0], [SHOWN, 1]),
  );
  return plan;
}

/** Fades the element into a blank card where it stands, which stays for a while once it has left. */
export function coverClosedBox(
  plan: SwapPlan,
  stage: SwapStage,
  { background, borderWidth, borderColor }: CardLook,
  goneAt = SHOWN,
): void {
  const border = `${px(borderWidth)} solid ${borderColor}`;
  const card = addBox(stage.scene, { ...background, ...placedAt(visiblePartOf(stage)), border });
  plan.inPage.push(fadeBy(card, [0, 0], [plan.at, 1]));
  plan.lifted.push(fadeBy(card, [(plan.at + goneAt) / 2, 1], [goneAt, 0]));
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
function rideKeyframes(element: HTMLElement, room: Box, to: Box, border: number): Keyframe[] {
  const { x, y, width } = placePicture(to, { ...room, position: '50% 0' });
  const [across, down] = [x - to.x, y - to.y].map((length) => px(length / zoomOf(element)));
  const scale = width / to.width;
  // The border and the shadow that show meanwhile are the surface's. In Chromium a scaled border
  // bleeds, and a square clip is edged with the page's colour.
  const still = {
    transformOrigin: '0 0',
    clipPath: `inset(${px(border && border + 1)} round 1px)`,
  };
  const poses = [`translate(${across},${down}) scale(${scale})`, 'none'];
  return poses.map((transform) => ({ transform, ...still }));
}
