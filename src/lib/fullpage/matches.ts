import type { FullpageController, FullpageOptions } from '../core/types.js';
import { Lazy } from '../dom/lazy.js';
import { shared } from '../dom/shared-state.js';
import { isElement } from '../dom/tree/ancestors.js';
import type { Undo } from '../dom/undo.js';
import type { LazyController, Setup } from './lazy-controller.js';
import type { followStream } from './stream.js';

/** A placeholder has its element's tag and classes, and so would match too. */
const OURS = '[data-fullpage-placeholder],[data-fullpage-button]';

const isTarget = (match: Element): boolean =>
  !match.matches('html,body,template') && !match.closest(OURS);

export interface Matches {
  /** Takes all of the options, which the caller has checked. */
  update(options: FullpageOptions): void;
  openMatch(): FullpageController | undefined;
  stop: Undo;
}

/** Gives each match of a selector a controller, now and later. With no `follow`, that is fetched. */
export function controlMatches(
  root: ParentNode & Node,
  selector: string,
  options: FullpageOptions,
  setup: Setup,
  // Not imported: a chunk that imports its own loader makes bundlers split the first load.
  Controller: typeof LazyController,
  follow?: typeof followStream,
): Matches {
  const controllers = new Set<LazyController>();
  let matches: Element[] = [];
  let stream = follow?.(controllers);
  let isStopped = false;
  // No match opens before it can follow a stream.
  const code = stream
    ? setup.code
    : new Lazy(async () => {
        const session = await setup.code.load();
        const { followStream } = await session.loadOptional();
        if (!isStopped) stream = followStream(controllers);
        return session;
      });

  function survey(): void {
    const before = matches;
    matches = [...root.querySelectorAll(selector)].filter(isTarget);
    stream?.carryOver(before, matches);
    const wanted = new Set(matches);
    for (const controller of controllers) {
      if (!wanted.has(controller.element) && controllers.delete(controller)) controller.destroy();
    }
    for (const match of matches) {
      if (!shared().targets.has(match))
        controllers.add(new Controller(match, options, { ...setup, code }));
    }
  }

  const holdsMatch = (node: Node): unknown =>
    isElement(node) && (node.matches(selector) || node.querySelector(selector));
  const observer = new MutationObserver((records) => {
    // Most changes on a busy page are inside its plots, or beside the matches, and need no search.
    const mayHaveChanged = records.some(({ type, target, addedNodes }) =>
      type === 'attributes'
        ? holdsMatch(target) || shared().targets.has(target)
        : [...addedNodes].some(holdsMatch),
    );
    if (mayHaveChanged || matches.some((match) => !root.contains(match))) survey();
  });
  observer.observe(root, { childList: true, subtree: true, attributeFilter: ['class'] });
  survey();
  // Also with no match yet: in a chat, the first one comes after the visitor has typed.
  const stopPreloading = code.preloadOnInteraction();

  return {
    update(next) {
      const defaults = Object.fromEntries(Object.keys(options).map((name) => [name, undefined]));
      options = next;
      for (const controller of controllers) controller.update({ ...defaults, ...next });
    },
    openMatch: () => [...controllers].find(({ isOpen }) => isOpen),
    stop() {
      isStopped = true;
      stopPreloading();
      observer.disconnect();
      stream?.stop();
      for (const controller of controllers) controller.destroy();
    },
  };
}
