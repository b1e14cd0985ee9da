import { selfAndAncestors } from '../../dom/tree.js';

/** What made a picture look as it did on the page, as CSS values. */
export interface PageLook {
  /** The picture's own background and filter. */
  background?: string;
  filter?: string;
  /** What showed through it, and the filters of the boxes around it. */
  backing?: string;
  outerFilter?: string;
}

const TRANSLUCENT = /^rgba|\/|^transparent/;
const CLEAR = /[,/] 0\)$|^transparent/;

export function readPageLook(thumbnail: Element): PageLook {
  if (!thumbnail.isConnected) return {};
  const [own, ...outer] = selfAndAncestors(thumbnail).map((node) => getComputedStyle(node));
  const opaque = outer.findIndex(({ backgroundColor }) => !TRANSLUCENT.test(backgroundColor));
  const layers = (opaque < 0 ? outer : outer.slice(0, opaque + 1)).flatMap(layersOf);
  return {
    background: layersOf(own).join(),
    filter: filterOf(own),
    backing: [...layers, 'Canvas'].join(),
    outerFilter: outer.map(filterOf).join(' ').trim(),
  };
}

/** A picture in the background is placed for its own box, or is a blurred stand-in. */
function layersOf({
  backgroundColor: colour,
  backgroundImage: image,
}: CSSStyleDeclaration): string[] {
  return [
    ...(image.includes('gradient(') && !image.includes('url(') ? [image] : []),
    ...(colour && !CLEAR.test(colour) ? [`linear-gradient(${colour},${colour})`] : []),
  ];
}

/** A theme's filter stays. A blur, a shadow, and what has a transition are effects of the page. */
function filterOf({ filter, transitionProperty, transitionDuration }: CSSStyleDeclaration): string {
  if (filter === 'none' || /blur|shadow/.test(filter)) return '';
  const isHoverEffect = /filter|all/.test(transitionProperty) && /[1-9]/.test(transitionDuration);
  return isHoverEffect && !filter.includes('invert') ? '' : filter;
}
