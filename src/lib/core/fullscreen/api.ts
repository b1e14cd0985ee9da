// Entering and leaving the browser's fullscreen.
import { fullscreenElement } from '../../dom/tree.js';
import type { FullpageError, NativeOptions } from '../types.js';

/** An iPhone has no Fullscreen API, only this one for a `<video>`. */
export interface IPhoneVideo extends Element {
  webkitEnterFullscreen?(): void;
  webkitExitFullscreen?(): void;
  webkitDisplayingFullscreen?: boolean;
}

/** Resolves to why the browser refused, or to nothing. The request is made before this returns. */
export async function requestFullscreen(
  element: IPhoneVideo,
  { keyboard, ...options }: NativeOptions = {},
): Promise<FullpageError | undefined> {
  const lacksGesture = navigator.userActivation?.isActive === false;
  try {
    if (!element.requestFullscreen) {
      if (!element.webkitEnterFullscreen) return { reason: 'unsupported' };
      return void element.webkitEnterFullscreen();
    }
    if (!document.fullscreenEnabled)
      return { reason: window === top ? 'unsupported' : 'not-allowed' };
    const withLock = { ...options, keyboardLock: 'browser' as const };
    await element.requestFullscreen(keyboard ? withLock : options);
  } catch (cause) {
    // WebKit may reject the whole request over `keyboardLock`, and does so before using the gesture.
    if (keyboard && !lacksGesture) return requestFullscreen(element, options);
    return { reason: lacksGesture ? 'no-gesture' : 'refused', cause };
  }
}

/** It rejects when the browser is already exiting, which is as good. */
export const exitFullscreen = (): Promise<void> => document.exitFullscreen().catch(() => {});

let exiting: Promise<void> | undefined;

/** The exit in progress, if any. A request has to wait for it, or the exit would undo it. */
export const pendingExit = (): Promise<void> | undefined => exiting;

/** Fullscreen elements form a stack, and each exit pops one. This continues while `test` holds. */
export function exitFullscreenWhile(test: (current: Element) => boolean): Promise<void> {
  if (!exiting && !(fullscreenElement() && test(fullscreenElement()!))) return Promise.resolve();
  const exit = exitAfter(test).then(() => {
    if (exiting === exit) exiting = undefined;
  });
  return (exiting = exit);
}

async function exitAfter(test: (current: Element) => boolean): Promise<void> {
  if (exiting) await exiting;
  for (let current; (current = fullscreenElement()) && test(current);) {
    await exitFullscreen();
    if (fullscreenElement() === current) return;
  }
}
