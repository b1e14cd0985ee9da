import { listen, undoAll, type Undo } from '../../dom/undo.js';

/**
 * Suppresses the `toggle` events that the browser sends as we lift and lower a popup. Its library
 * may have an event of that name, and would close the popup.
 */
export function muteToggleEvents(popup: HTMLElement): Undo | undefined {
  // These have such events of their own.
  if (popup.matches('dialog,details')) return;
  let isLowered = false;
  function mute(event: ToggleEvent): void {
    if (!event.isTrusted || event.target !== popup) return;
    event.stopImmediatePropagation();
    // The last one comes a task after lowering.
    if (isLowered && event.type === 'toggle') stop();
  }
  const stop = undoAll(
    ...['beforetoggle', 'toggle'].map((type) => listen(popup, type, mute, true)),
  );
  return () => (isLowered = true);
}
