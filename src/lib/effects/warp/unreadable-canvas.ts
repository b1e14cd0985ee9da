import type { Media } from '../../core/motion/unfold.js';

const SAMPLE_SIZE = 32;

/** Whether a canvas shows a picture that cannot be counted on to be read in every frame. */
export function isUnreadable(media: Media): boolean {
  if (media.localName !== 'canvas') return false;
  const canvas = media as HTMLCanvasElement;
  try {
    // First, since asking a canvas that was never drawn to for a context would give it one.
    if (isBlank(canvas)) return true;
    // WebGL clears a buffer once it is shown, and what is read depends on the engine and the moment.
    const gl = canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    return !!gl && !gl.getContextAttributes()?.preserveDrawingBuffer;
  } catch {
    // It holds another origin's picture, or a worker draws it.
    return true;
  }
}

/** Transparent or black all over. */
function isBlank(canvas: HTMLCanvasElement): boolean {
  const sample = document.createElement('canvas');
  sample.width = sample.height = SAMPLE_SIZE;
  const context = sample.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(canvas, 0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
  const { data } = context.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
  const isAlpha = (index: number): boolean => index % 4 === 3;
  return data.every((level, index) => level === (isAlpha(index) ? data[3] : 0));
}
