import { Lazy } from '../../dom/lazy.js';

/** What plays each type of slide, fetched when such a slide comes near. */
export const PLAYER_CODE = {
  video: new Lazy(() => import('./Video.svelte')),
  iframe: new Lazy(() => import('./Page.svelte')),
  embed: new Lazy(() => import('./Embed.svelte')),
};
