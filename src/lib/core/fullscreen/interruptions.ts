import { undoAll, type Undo } from '../../dom/undo.js';

/** Browsers leave fullscreen to show these, and no event says that this was why. */
const PROMPTS = ['alert', 'confirm', 'prompt', 'print'] as const;

const listeners = new Set<() => void>();
let unwrap: Undo;

function wrap(name: string): Undo {
  const methods = window as unknown as Record<string, (...values: unknown[]) => unknown>;
  const original = methods[name];
  const wrapper = (methods[name] = (...values) => {
    for (const listener of listeners) listener();
    return original.apply(window, values);
  });
  // Under another's wrapper it stays, and passes calls on.
  return () => methods[name] === wrapper && (methods[name] = original);
}

/** Calls back before the page shows one of the browser's own dialogs. */
export function beforePrompt(listener: () => void): Undo {
  if (!listeners.size) unwrap = undoAll(...PROMPTS.map(wrap));
  listeners.add(listener);
  return () => listeners.delete(listener) && !listeners.size && unwrap();
}

/** Whether a file picker, a permission prompt or another tab has taken the visitor from the page. */
export const isVisitorElsewhere = (): boolean => {
  // A frame has no focus while the page around it does.
  return document.hidden || (window === top && !document.hasFocus());
};
