/** Whether the visitor may have used the frames that this script finds on arrival. */
let cameLate = globalThis.document?.readyState === 'complete';
queueMicrotask(() => (cameLate = false));

/**
 * Lets an iframe use real fullscreen. A permission is read when a page loads, so a frame from
 * another origin has to start again. One that may be in use is spared, and waits for its next load.
 */
export function grantFullscreen(frame: HTMLIFrameElement): void {
  const allowed = frame.getAttribute('allow')?.trim().replace(/;$/, '');
  if (frame.allowFullscreen || /(^|;)\s*fullscreen\b/.test(allowed ?? '')) return;
  frame.setAttribute('allow', allowed ? `${allowed}; fullscreen` : 'fullscreen');
  const isForeign = /^http/.test(frame.src) && !frame.src.startsWith(`${location.origin}/`);
  if (isForeign && !cameLate) frame.parentNode!.insertBefore(frame, frame.nextSibling);
}
