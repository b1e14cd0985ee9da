import { backgroundOf } from '../../core/layer/background.js';
import { boxOf, isVisible } from '../../dom/measure.js';
import { selfAndAncestors } from '../../dom/tree.js';
import { holds } from '../gestures/zoom.js';

/** What makes a picture look as it does on the page, as CSS values. */
export interface PageLook {
  /** The picture's own background, filter and `image-rendering`. */
  background?: string;
  filter?: string;
  rendering?: string;
  /** What shows through it, and the filters of the boxes around it. */
  backing?: string;
  outerFilter?: string;
  /** A filter that scales with `--fullpage-width`, so that it hides as much at any size. */
  blur?: string;
}

/** A blur of fewer pixels is an effect, and hides nothing. */
const HIDING_BLUR = 4;

/** `isPlaceholder` says that a lazy loader has yet to give the image its real file. */
export function readPageLook(thumbnail?: Element | null, isPlaceholder?: boolean): PageLook {
  if (!thumbnail?.isConnected) return {};
  // The blur of a small preview only smooths it.
  const isPreview = isPlaceholder && (thumbnail as HTMLImageElement).naturalWidth > 1;
  const line = selfAndAncestors(thumbnail);
  const [own, ...outer] = line.map((node) => getComputedStyle(node));
  const { color, image } = backgroundOf(line[1]);
  const filters = [...(isPreview ? [] : [own]), ...outer].map(({ filter }) => filter);
  const radii = [...filters, ...line.slice(0, 3).map((node) => veilOver(node, thumbnail))];
  const radius = Math.max(...radii.map((filter) => +(/blur\(([\d.]+)/.exec(filter)?.[1] ?? 0)));
  const share = radius >= HIDING_BLUR && radius / (thumbnail.clientWidth || 100);
  return {
    background: `${withoutPictures(own.backgroundImage)} ${own.backgroundColor}`,
    filter: filterOf(own),
    rendering: own.imageRendering,
    backing: `${withoutPictures(image)} ${color}`,
    outerFilter: outer.map(filterOf).join(' ').trim(),
    blur: share ? `blur(calc(var(--fullpage-width) * ${share}))` : '',
  };
}

/** A picture in the background is placed for its own box, or is a blurred preview. */
const withoutPictures = (image: string): string => (image.includes('url(') ? '' : image);

/** The `backdrop-filter` of a layer after `node` that covers the thumbnail. */
function veilOver({ nextElementSibling: layer }: Element, thumbnail: Element): string {
  const filter = layer ? getComputedStyle(layer).backdropFilter : '';
  const covers = /blur/.test(filter) && isVisible(layer!) && holds(boxOf(layer!), boxOf(thumbnail));
  return covers ? filter : '';
}

/** A theme's filter stays. A shadow, and what has a transition, are effects of the page. */
function filterOf({ filter, transitionProperty, transitionDuration }: CSSStyleDeclaration): string {
  if (filter === 'none' || /blur|shadow/.test(filter)) return '';
  const isHoverEffect = /filter|all/.test(transitionProperty) && /[1-9]/.test(transitionDuration);
  return isHoverEffect && !filter.includes('invert') ? '' : filter;
}
