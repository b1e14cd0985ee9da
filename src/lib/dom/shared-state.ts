/** An element that is opening, open or closing. */
export interface Layer {
  element: HTMLElement;
  /** What the library shows along with it: companions and buttons. */
  parts: Set<HTMLElement>;
  /** What others put outside it and the library lifted above it. */
  popups: Set<HTMLElement>;
  /** A bar to show in place of the exit button, which then goes inside it. */
  toolbar?: HTMLElement;
  /** What had focus before, and gets it back. */
  opener?: HTMLElement | null;
  /** What had focus in it last. */
  focused?: HTMLElement | null;
  /** The place behind that it closes for, which gets focus instead of the opener. */
  destination?: HTMLElement;
  /** Closes it at once. */
  dismiss(): void;
  /** Scans again for popups, and updates what is inert. */
  refresh?(): void;
}

/** A temporarily set attribute: the page's own value first, then one per caller. */
export type Claims = { value: string | null }[];

interface Shared {
  /** From the bottom up. */
  layers: Layer[];
  targets: WeakSet<EventTarget>;
  /** What the library has in the top layer, from the bottom up; once per caller. */
  raised: HTMLElement[];
  claims: WeakMap<Element, Record<string, Claims>>;
  /** The last change to the session history; the next one waits for it. */
  history?: Promise<unknown>;
  /** Stops Back from skipping a stale history entry. */
  stopSkipping?: () => void;
}

/**
 * The state that concerns the whole page. It hangs on a global symbol so that two copies of the
 * library take turns.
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
