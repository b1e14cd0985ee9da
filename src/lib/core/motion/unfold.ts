import {
  placePicture,
  px,
  type Box,
  type Framing,
  type Point,
  type Size,
} from '../../dom/measuring/geometry.js';

/** Where the content's top left corner starts, and at what scale. */
export type Content = Point & { scale: number };

/**
 * The keyframes that make a box laid out at `to` start as `from`. Its content starts with its top
 * left corner at `content`, at one scale for both axes; the clip does the rest, so nothing
 * stretches and nothing is laid out again.
 */
export function unfoldKeyframes(
  from: Framing,
  to: Box,
  content = { x: from.x, y: from.y, scale: 1 },
  zoom = 1,
): Keyframe[] {
  const { x, y, scale } = content;
  const local = (lengths: number[]): string =>
    lengths.map((length) => px(length / scale / zoom)).join(' ');
  const insets = [
    from.y - y,
    x + to.width * scale - from.x - from.width,
    y + to.height * scale - from.y - from.height,
    from.x - x,
  ];
  return [
    {
      transformOrigin: '0 0',
      transform: `translate(${px((x - to.x) / zoom)},${px((y - to.y) / zoom)}) scale(${scale})`,
      clipPath: `inset(${local(insets)} round ${local(from.radii)})`,
    },
    { transformOrigin: '0 0', transform: 'translate(0,0) scale(1)', clipPath: 'inset(0 round 0)' },
  ];
}

/** Where content laid out at `to` starts, if the picture in it is to lie as it does in `from`. */
export function alignPicture(picture: Size & { fit?: string }, from: Framing, to: Box): Content {
  const start = placePicture(picture, from);
  const end = placePicture(picture, { ...to, fit: picture.fit });
  const scale = start.width / end.width;
  return { x: start.x - (end.x - to.x) * scale, y: start.y - (end.y - to.y) * scale, scale };
}
