import { getAllContexts } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import { isObject } from '../dom/validate.js';

/** What an action gives Svelte. `update` takes all of the options each time. */
export interface Binding<Options> {
  update(options?: Options): void;
  destroy(): void;
}

/** An action that is an attachment too, and gives one when it is called with options alone. */
export interface Attachable<Options, Result> {
  (element: Element, options?: Options): Result & (() => void);
  (options?: Options): Attachment<Element>;
  // Once more, since `fromAction` and `Parameters` see only the last signature.
  (element: Element, options?: Options): Result & (() => void);
}

/**
 * Serves `use:name={options}`, `{@attach name}` and `{@attach name(options)}` by one action.
 *
 * Svelte answers a changed option by taking the attachment off and putting a new one on, within one
 * flush. So a binding outlives its attachment by a microtask, in which the next can take it over.
 */
export function defineAttachment<Options extends { selector?: string }, Result = Binding<Options>>(
  action: (element: Element, options?: Options) => Binding<Options>,
): Attachable<Options, Result> {
  /** One element can have several, each with another `selector`. */
  const leaving = new WeakMap<Element, Map<unknown, Binding<Options>>>();

  function bind(element: Element, options?: Options): Binding<Options> {
    const bindings = leaving.get(element) ?? new Map();
    // If none has this selector, it is the selector that has changed.
    const [key] = bindings.has(options?.selector) ? [options?.selector] : bindings.keys();
    const binding = bindings.get(key);
    binding?.update(options);
    bindings.delete(key);
    return binding ?? action(element, options);
  }

  const attachmentFor = (options: Options) => (element: Element) => {
    const binding = bind(element, options);
    return () => {
      if (!element.isConnected) return binding.destroy();
      const bindings = leaving.get(element) ?? new Map();
      leaving.set(element, bindings.set(options.selector, binding));
      queueMicrotask(() => bindings.delete(options.selector) && binding.destroy());
    };
  };

  return ((first: unknown = {}, options?: Options) => {
    if (!options && isObject(first)) return attachmentFor(first as Options);
    const binding = bind(first as Element, options);
    // Callable, which is how `{@attach name}` expects to clean up.
    return Object.assign(() => binding.destroy(), binding);
  }) as Attachable<Options, Result>;
}

/** The contexts of the attachment's component, for the components in its snippets. */
export function findContexts(): Map<unknown, unknown> | undefined {
  try {
    return getAllContexts();
  } catch {
    // A script has called the action, outside any component.
  }
}
