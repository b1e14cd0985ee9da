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
