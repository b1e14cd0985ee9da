import type { Size } from '../core/geometry.js';

/** The size of the picture in an image, a video or a canvas; nothing for anything else. */
export function naturalSize(element: Element): Size | undefined {
  const media = element as HTMLImageElement & HTMLVideoElement;
  const isCanvas = element.localName === 'canvas';
  const width = isCanvas ? media.width : (media.naturalWidth ?? media.videoWidth);
  const height = isCanvas ? media.height : (media.naturalHeight ?? media.videoHeight);
  return width && height ? { width, height } : undefined;
}
