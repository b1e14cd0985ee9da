// Only an earlier listener comes before one that captures on the window, as some kits' dialogs do
// from the moment that they mount. So this one is added when the library is imported.

export const listeners = new Set<(event: KeyboardEvent) => void>();

globalThis.document?.defaultView?.addEventListener(
  'keydown',
  (event) => [...listeners].forEach((listener) => listener(event)),
  true,
);
