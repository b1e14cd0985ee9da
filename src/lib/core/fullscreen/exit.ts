import { fullscreenElement } from '../../dom/fullscreen.js';

export async function exitFullscreen(): Promise<void> {
  // It rejects when the browser is already exiting, which is as good.
  if (fullscreenElement()) await document.exitFullscreen().catch(() => {});
}

let exiting: Promise<void> | undefined;

/** The exit in progress, if any. A request has to wait for it, or the exit would undo it. */
export const pendingExit = (): Promise<void> | undefined => exiting;

/** Fullscreen elements form a stack, and each exit pops one. This continues while `test` holds. */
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
