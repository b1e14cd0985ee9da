import { deepest, isInState } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** Safari before 16.4, and iPadOS for longer, has the API only under its prefix. */
export interface Prefixed {
  webkitFullscreenEnabled?: boolean;
  webkitFullscreenElement?: Element | null;
  webkitExitFullscreen?(): void;
  webkitRequestFullscreen?(): void;
}

export const prefixed = <T extends object>(node: T): T & Prefixed => node;

const onBoth = (target: EventTarget, type: string, listener: (event: Event) => void): Undo =>
  undoAll(listen(target, type, listener), listen(target, `webkit${type}`, listener));

export const isFullscreenAllowed = (): boolean =>
  !!(document.fullscreenEnabled || prefixed(document).webkitFullscreenEnabled);

export const fullscreenElement = (): Element | null =>
  deepest((root) => root.fullscreenElement ?? prefixed(root).webkitFullscreenElement ?? null);

/** Also true of an element that another's fullscreen now lies on top of. */
export const isFullscreen = (element: Element): boolean =>
  element === fullscreenElement() || isInState(element, ':fullscreen');

export const onFullscreenChange = (listener: () => void): Undo =>
  onBoth(document, 'fullscreenchange', listener);

export const onFullscreenError = (listener: (event: Event) => void): Undo =>
  onBoth(document, 'fullscreenerror', listener);

/** The prefixed methods return no promise, and answer by an event. */
export async function settle(call: () => Promise<void> | void): Promise<void> {
  let stop: Undo | undefined;
  await new Promise<unknown>((resolve, reject) => {
    stop = undoAll(onBoth(document, 'fullscreenchange', resolve), onFullscreenError(reject));
    const answer = call();
    if (!answer) return;
    stop();
    resolve(answer);
  }).finally(() => stop?.());
}

export async function exitFullscreen(): Promise<void> {
  const exit = document.exitFullscreen ?? prefixed(document).webkitExitFullscreen;
  // It rejects when the browser was already on its way out, which is as good.
  if (fullscreenElement()) await settle(() => exit.call(document)).catch(() => {});
}

let exiting: Promise<void> | undefined;

/** The exit that is under way, if any. A request has to wait for it, or would be undone by it. */
export const pendingExit = (): Promise<void> | undefined => exiting;

/** Fullscreen elements form a stack, and each exit takes one off. This goes on while `test` holds. */
export function exitFullscreenWhile(test: (current: Element) => boolean): Promise<void> {
  if (!exiting && !(fullscreenElement() && test(fullscreenElement()!))) return Promise.resolve();
  const exit = exitAfter(exiting, test).then(() => {
    if (exiting === exit) exiting = undefined;
  });
  return (exiting = exit);
}

async function exitAfter(
  earlier: Promise<void> | undefined,
  test: (current: Element) => boolean,
): Promise<void> {
  if (earlier) await earlier;
  let current = fullscreenElement();
  while (current && test(current)) {
    await exitFullscreen();
    if (fullscreenElement() === current) return;
    current = fullscreenElement();
  }
}
