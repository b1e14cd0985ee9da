import { Lazy } from '../dom/lazy.js';
import { listen, type Undo } from '../dom/undo.js';

export const viewerCode = new Lazy(() => import('./viewer/index.js'));

/** Calls back with the slide that the address names: now, and after each Back or Forward. */
export function watchDeepLink(param: string, onfound: (name: string) => void): Undo {
  const look = (): void => {
    const name = new URLSearchParams(location.search).get(param);
    if (name) onfound(name);
  };
  look();
  return listen(window, 'popstate', look);
}
