import type { FullpageError, NativeOptions } from '../types.js';
import { isFullscreenAllowed, prefixed, settle } from './fullscreen-api.js';

/** Resolves to why the browser said no, or to nothing. The request is made before this returns. */
export async function requestFullscreen(
  element: Element,
  options: NativeOptions = {},
): Promise<FullpageError | undefined> {
  const request = element.requestFullscreen ?? prefixed(element).webkitRequestFullscreen;
  if (!request) return { reason: 'unsupported' };
  if (!isFullscreenAllowed()) return { reason: window === top ? 'unsupported' : 'not-allowed' };
  const lacksGesture = navigator.userActivation?.isActive === false;
  const given = options.keyboard ? { ...options, keyboardLock: 'browser' as const } : options;
  try {
    await settle(() => request.call(element, given));
  } catch (cause) {
    return { reason: lacksGesture ? 'no-gesture' : 'refused', cause };
  }
}
