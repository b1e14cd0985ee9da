import { Lazy } from '../../dom/lazy.js';
import type { LightboxOptions } from '../gallery/types.js';

export const controlsCode = new Lazy(() => import('../controls/optional.js'));
export const playersCode = new Lazy(() => import('../players/players.js'));

export const hasOptionalControls = (options: LightboxOptions): boolean =>
  !!(options.slideshow || options.rotate || options.download || options.thumbnails || options.idle);

export function preloadForOptions(options: LightboxOptions): void {
  if (hasOptionalControls(options)) controlsCode.preload();
}
