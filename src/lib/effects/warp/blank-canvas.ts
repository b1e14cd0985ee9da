import type { Media } from '../../core/motion/effect-kit.js';

const SAMPLE_SIZE = 32;

/**
 * A WebGL canvas without `preserveDrawingBuffer` shows its picture, but reads as cleared between
 * its own frames: transparent or black all over.
 */
export function isBlankCanvas(media: Media): boolean {
  if (media.localName !== 'canvas') return false;
  const sample = document.createElement('canvas');
  sample.width = sample.height = SAMPLE_SIZE;
  const context = sample.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  try {
    context.drawImage(media, 0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const { data } = context.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
    const isAlpha = (index: number): boolean => index % 4 === 3;
    return data.every((level, index) => level === (isAlpha(index) ? data[3] : 0));
  } catch {
    // It holds another origin's picture, which WebGL cannot read either.
    return true;
  }
}
