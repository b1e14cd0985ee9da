import { Lazy } from '../../dom/lazy.js';
import type { LightboxOptions } from '../gallery/types.js';

export const extrasCode = new Lazy(() => import('./index.js'));

export const needsExtras = (options: LightboxOptions): boolean =>
  !!(options.slideshow || options.rotate || options.download || options.thumbnails || options.idle);

export function preloadForOptions(options: LightboxOptions): void {
  if (needsExtras(options)) extrasCode.preload();
}
