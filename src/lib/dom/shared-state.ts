/** An element that is on its way, or open. */
export interface Layer {
  element: HTMLElement;
  /** What the library shows along with it: companions and buttons. */
  parts: Set<HTMLElement>;
  /** What others put outside it and the library lifted above it. */
  popups: Set<HTMLElement>;
  /** What had focus before, and gets it back. */
  opener?: HTMLElement | null;
  /** Closes it at once. */
  dismiss(): void;
  /** Looks again at what surrounds it. */
  refresh?(): void;
  /** Whether a popup should have this Escape. Only releases up to 0.2 set it, and each for itself. */
  yieldsEscape?(): boolean;
}

/** A borrowed attribute: its own value first, then one per borrower. */
export type Claims = { value: string | null }[];

interface Shared {
  /** From the bottom up. */
  layers: Layer[];
  targets: WeakSet<EventTarget>;
  /** What the library has in the top layer, from the bottom up; once per borrower. */
  raised: HTMLElement[];
  claims: WeakMap<Element, Record<string, Claims>>;
  /** The last change to the session history; the next one waits for it. */
  history?: Promise<unknown>;
  /** Stops Back from skipping a stale history entry. */
  stopSkipping?: () => void;
}

/**
 * The state that concerns the whole page. It hangs on a global symbol so that two copies of the
 * library take turns. Different releases meet here: add fields, but never change one.
 */
export function shared(view: object = globalThis): Shared {
  const scope = view as { [key: symbol]: Shared | undefined };
  return (scope[Symbol.for('svelte-fullbleed')] ??= {
    layers: [],
    targets: new WeakSet(),
    raised: [],
    claims: new WeakMap(),
  });
}

export function removeFrom<T>(list: T[], item: T): void {
  const index = list.lastIndexOf(item);
  if (index >= 0) list.splice(index, 1);
}
