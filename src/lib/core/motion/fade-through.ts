// The default motion. A plain surface in the element's colour grows from its box. The element fades
// into that where it stands, changes its layout unseen, and fades in again riding the surface.
import { intersect, mixBoxes } from '../../dom/measuring/boxes.js';
import { px, type Box, type Framing } from '../../dom/measuring/geometry.js';
import { visibleAreaOf } from '../../dom/measuring/layout.js';
import { zoomOf } from '../../dom/measuring/measure.js';
import { lookOf, type CardLook } from './card-look.js';
import { fadeBy, type SwapPlan, type SwapStage } from './layout-swap.js';
import { fillsWindow } from './scrim.js';
import { addBox, placedAt } from './surfaces.js';

/** The points of the progress at which the layout changes, and the new one is fully shown. */
const SWAP = 0.3;
const SHOWN = 0.7;
/** The surface's edge takes over from the element's own by this point. */
const EDGE = 0.04;
/** Content is never quite gone, so that no frame shows an empty box. */
const FAINTEST = 0.1;
/** Keyframes that keep the scaled content's clip on the surface's straight way. */
const STEPS = 10;

export function fadeThrough(stage: SwapStage): SwapPlan {
  const { element, scene, to } = stage;
  const look = lookOf(element);
  const from = visiblePartOf(stage);
  const plan: SwapPlan = { at: SWAP, always: [], inPage: [], lifted: [] };
  if (fillsWindow(stage)) plan.always.push(dimPage(stage, from));
  else coverClosedBox(plan, stage, look);
  if (look.shadow !== 'none') plan.always.push(...castShadow(scene, look, from, to));

  // The element shows through a hole in the surface, until the cover has faded in over that.
  const surface = addBox(scene);
  const hole = { ...look.background, clipPath: holeAt(from, look) };
  const outline =
    look.borderWidth > 0 && addBox(addBox(surface, hole), { background: look.borderColor });
  const inner = outline ? addBox(surface) : surface;
  addBox(inner, hole);
  const cover = addBox(inner, look.background);

  plan.always.push(growClip(surface, from, to, 0));
  if (outline) plan.always.push(growClip(inner, from, to, look.borderWidth));
  plan.inPage.push(
    fadeBy(surface, [0, 0], [EDGE, 1]),
    fadeBy(cover, [EDGE, 0], [SWAP, 1 - FAINTEST]),
  );
  plan.lifted.push(rideSurface(element, from, to), fadeBy(element, [SWAP, FAINTEST], [SHOWN, 1]));
  return plan;
}

/** Fades the element into a blank card where it stands, which stays for a while once it has left. */
export function coverClosedBox(
  plan: SwapPlan,
  stage: SwapStage,
  look: CardLook,
  goneAt = SHOWN,
): void {
  const card = addBox(stage.scene, {
    ...look.background,
    ...placedAt(visiblePartOf(stage)),
    boxSizing: 'border-box',
    border: `${px(look.borderWidth)} solid ${look.borderColor}`,
  });
  plan.inPage.push(fadeBy(card, [0, 0], [plan.at, 1]));
  plan.lifted.push(fadeBy(card, [(plan.at + goneAt) / 2, 1], [goneAt, 0]));
}

/** A box that is far larger than the window would spend most of the motion with no edge in sight. */
function visiblePartOf({ element, from }: SwapStage): Framing {
  const part = intersect(from, visibleAreaOf(element));
  // A fixed or absolute element can show outside an ancestor that clips.
  return part.width && part.height ? { ...from, ...part } : from;
}

/** Around the closed box, so that the element itself is not dimmed. */
function dimPage({ element, scene }: SwapStage, from: Framing): Animation {
  const colour = getComputedStyle(element).getPropertyValue('--fullpage-scrim') || '#0006';
  const scrim = addBox(scene, { background: colour, clipPath: holeAt(from) });
  return fadeBy(scrim, [0, 0], [1, 1]);
}

/** A clip would cut a shadow off, so it has a box of its own, and is stretched. */
function castShadow(scene: HTMLElement, { shadow }: CardLook, from: Framing, to: Box): Animation[] {
  const box = addBox(scene, { ...placedAt(from), boxShadow: shadow, transformOrigin: '0 0' });
  const grown = `translate(${px(to.x - from.x)},${px(to.y - from.y)}) scale(${to.width / from.width},${to.height / from.height})`;
  return [
    box.animate({ transform: ['translate(0,0) scale(1,1)', grown] }, 1),
    fadeBy(box, [0, 0], [EDGE * 2, 1], [SHOWN, 1], [1, 0]),
  ];
}

/** All but the closed box, less the rim that holds its corners and its border. */
function holeAt({ x, y, width, height, radii }: Framing, look?: CardLook): string {
  const rim = Math.ceil(Math.max(...radii) * 0.3 + (look?.borderWidth ?? 0));
  const [left, top, right, bottom] = [x + rim, y + rim, x + width - rim, y + height - rim].map(px);
  const hole = `${left} ${top},${right} ${top},${right} ${bottom},${left} ${bottom},${left} ${top}`;
  return `polygon(evenodd,0 0,100% 0,100% 100%,0 100%,0 0,${hole})`;
}

/** Clips a window-sized box to the way from `from` to `to`, less `inset` on each side. */
function growClip(element: HTMLElement, from: Framing, to: Box, inset: number): Animation {
  const { offsetWidth, offsetHeight } = element;
  const clip = ({ x, y, width, height }: Box, radii: number[]): string => {
    const sides = [y, offsetWidth - x - width, offsetHeight - y - height, x].map((side) =>
      px(side + inset),
    );
    return `inset(${sides.join(' ')} round ${radii.map((radius) => px(Math.max(0, radius - inset))).join(' ')})`;
  };
  return element.animate({ clipPath: [clip(from, from.radii), clip(to, [0])] }, 1);
}

/** The open layout is scaled to the surface's width, and cut to its height. */
function rideSurface(element: HTMLElement, from: Framing, to: Box): Animation {
  const zoom = zoomOf(element);
  const keyframes = Array.from({ length: STEPS + 1 }, (_, step) => {
    const { x, y, width, height } = mixBoxes(from, to, step / STEPS);
    const scale = width / to.width;
    const local = (length: number): string => px(length / scale / zoom);
    const below = Math.max(0, to.height * scale - height);
    const radii = from.radii.map((radius) => local(radius * (1 - step / STEPS)));
    return {
      transformOrigin: '0 0',
      transform: `translate(${px((x - to.x) / zoom)},${px((y - to.y) / zoom)}) scale(${scale})`,
      clipPath: `inset(0 0 ${local(below)} round ${radii.join(' ')})`,
    };
  });
  return element.animate(keyframes, 1);
}
