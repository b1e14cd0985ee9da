// Hydration fails on a child that the server did not render, and no event tells when it is over.
import { selfAndAncestors } from '../dom/tree.js';
import type { Undo } from '../dom/undo.js';

const POLL_INTERVAL = 50;

/** How often to look once the page has loaded. After three seconds, it is not going to hydrate. */
const MOST_LOOKS = 60;

/** How Svelte and Vue mark the start of a block that a server has rendered. */
const isMarker = (node: Node): boolean => node instanceof Comment && node.data.startsWith('[');

/** SvelteKit adds this live region to the page once it has hydrated. */
const ANNOUNCER = '#svelte-announcer';

export const awaitsHydration = (element: Element): boolean =>
  !document.querySelector(ANNOUNCER) &&
  selfAndAncestors(element).some((node) => [...node.childNodes].some(isMarker));

/** Calls back once, when children may be added to an element that awaits hydration. */
export function afterHydration(element: Element, callback: () => void): Undo {
  let looks = 0;
  const timer = setInterval(() => {
    if (document.readyState === 'complete') looks++;
    if (looks < MOST_LOOKS && awaitsHydration(element)) return;
    clearInterval(timer);
    callback();
  }, POLL_INTERVAL);
  return () => clearInterval(timer);
}
