import type { Size } from '../../dom/measuring/geometry.js';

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
