import { px, resolveLength } from '../../dom/geometry.js';
import type { Box, Framing, Point, Size } from '../../dom/geometry.js';

export type Media = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

/** A picture's own size, and the `object-fit` by which its element shows it. */
export interface Picture extends Size {
  media: Media;
  fit: string;
}

/** The size of the picture in an image, a video or a canvas; nothing for anything else. */
export function naturalSize(element: Element): Size | undefined {
  const media = element as HTMLImageElement & HTMLVideoElement;
  const isCanvas = element.localName === 'canvas';
  const width = isCanvas ? media.width : (media.naturalWidth ?? media.videoWidth);
  const height = isCanvas ? media.height : (media.naturalHeight ?? media.videoHeight);
  return width && height ? { width, height } : undefined;
}

/** The picture that an element is, or that fills it as a child marked `data-fullpage-picture`. */
export function pictureOf(element: Element): Picture | undefined {
  const media = (element.querySelector(':scope>[data-fullpage-picture]') ?? element) as Media;
  const size = naturalSize(media);
  return size && { ...size, media, fit: getComputedStyle(media).objectFit };
}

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

/** Where a picture of `size` is painted in a frame, including what the frame crops away. */
export function placePicture(
  size: Size,
  frame: Box & Partial<Pick<Framing, 'fit' | 'position'>>,
): Box {
  const { fit = 'contain', position } = frame;
  const across = frame.width / size.width;
  const down = frame.height / size.height;
  const inside = Math.min(across, down);
  // `fill` counts as `cover`: a square file for a tall photo is a crop, and nothing may stretch.
  const scale =
    { contain: inside, none: 1, 'scale-down': Math.min(1, inside) }[fit] ?? Math.max(across, down);
  const width = size.width * scale;
  const height = size.height * scale;
  const [left = '50%', top = '50%'] = position?.match(/calc\(.*?\)|\S+/g) ?? [];
  return {
    x: frame.x + resolveLength(left, frame.width - width),
    y: frame.y + resolveLength(top, frame.height - height),
    width,
    height,
  };
}
