import { naturalSize } from '../../core/motion/unfold.js';
import { boxOf } from '../../dom/measure.js';
import type { FileSize } from '../gestures/zoom.js';

/** An SVG with only a `viewBox` reports a made-up size, or none. Unlike a bitmap, it fills any box. */
export function measureImage(image: HTMLImageElement): FileSize | undefined {
  const size = naturalSize(image);
  if (size && /\.svg([?#]|$)|^data:image\/svg/i.test(image.src)) return { ...size, scalable: true };
  if (!image.complete || /\.(jpe?g|png|webp|avif|gif)([?#]|$)/i.test(image.src)) return size;
  const isLarge = size && Math.max(size.width, size.height) > 300;
  if (isLarge && size.width !== image.clientWidth && size.height !== 150) return size;
  const box = document.createElement('div');
  const copy = box.appendChild(image.cloneNode() as HTMLImageElement);
  box.style.cssText = 'all:initial;display:block;position:fixed;width:4001px;visibility:hidden';
  copy.style.cssText = 'all:initial!important';
  document.body.append(box);
  const { width, height } = boxOf(copy);
  box.remove();
  return width > 4000 && height ? { width, height, scalable: true } : size;
}
