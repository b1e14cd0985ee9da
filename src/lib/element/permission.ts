/**
 * Lets an iframe use real fullscreen. A permission is read when a page loads, so one that is
 * showing already gets it from its next load; it is never reloaded for this.
 */
export function grantFullscreen(frame: HTMLIFrameElement): void {
  const allowed = frame.getAttribute('allow')?.trim().replace(/;$/, '');
  if (frame.allowFullscreen || /(^|;)\s*fullscreen\b/.test(allowed ?? '')) return;
  frame.setAttribute('allow', allowed ? `${allowed}; fullscreen` : 'fullscreen');
}
