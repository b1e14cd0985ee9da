import { removeFrom, shared } from './shared-state.js';
import { undoAll, type Undo } from './undo.js';

/** Sets an attribute until the returned function is called. Callers may undo in any order. */
export function borrowAttribute(element: Element, name: string, value = ''): Undo {
  const all = shared().claims.get(element) ?? {};
  shared().claims.set(element, all);
  const claims = (all[name] ??= []);
  const claim = { value };

  const change = (edit: () => void): void => {
    // A value that no caller wrote is the page's own, and is the one to restore.
    const current = element.getAttribute(name);
    if (current !== claims.at(-1)?.value) claims[0] = { value: current };
    edit();
    const next = claims.at(-1)!.value;
    if (next === null) element.removeAttribute(name);
    else if (next !== current) element.setAttribute(name, next);
  };
  change(() => claims.push(claim));
  return () => change(() => removeFrom(claims, claim));
}

/** The same for each attribute whose value is a string. */
export function borrowAttributes(element: Element, values: Record<string, unknown>): Undo {
  return undoAll(
    ...Object.entries(values).map(
      ([name, value]) => typeof value === 'string' && borrowAttribute(element, name, value),
    ),
  );
}
