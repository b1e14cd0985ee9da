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
export function defineAttachment<Options extends object, Result = Binding<Options>>(
  action: (element: Element, options?: Options) => Binding<Options>,
): Attachable<Options, Result> {
  /** One element can have several, each with another `selector`. */
  const leaving = new WeakMap<Element, Binding<Options>[]>();

  function bind(element: Element, options?: Options): Binding<Options> {
    // Svelte runs an attachment again right after its clean-up, so the latest is its own.
    const binding = leaving.get(element)?.at(-1);
    binding?.update(options);
    leaving.get(element)?.pop();
    return binding ?? action(element, options);
  }

  const attachmentFor = (options: Options) => (element: Element) => {
    const binding = bind(element, options);
    return () => {
      if (!element.isConnected) return binding.destroy();
      leaving.set(element, [...(leaving.get(element) ?? []), binding]);
      queueMicrotask(() => leaving.get(element)!.pop()?.destroy());
    };
  };

  return ((first: unknown = {}, options?: Options) => {
    if (!options && isObject(first)) return attachmentFor(first as Options);
    const binding = bind(first as Element, options);
    // Callable, which is how `{@attach name}` expects to clean up.
    return Object.assign(() => binding.destroy(), binding);
  }) as Attachable<Options, Result>;
}
