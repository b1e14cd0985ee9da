import { getAllContexts } from 'svelte';
import type { ActionReturn } from 'svelte/action';
import { on } from 'svelte/events';
import { defineAttachment } from '../svelte/attachable.js';
import { bindMarkup } from './bind-markup.js';
import type { LightboxParameters } from './gallery/types.js';
import type { LightboxSnippets } from './gallery/gallery.svelte.js';

type Options = LightboxParameters & Omit<LightboxSnippets, 'slide'>;

/** Opens an image, or any image in a container, now and later: `{@attach lightbox(options)}`, or `use:`. */
export const lightbox = /* @__PURE__ */ defineAttachment<
  Options,
  ActionReturn<Options | undefined>
>((root, options) =>
  bindMarkup(
    root,
    options,
    // Svelte runs the delegated handlers inside an element when an event reaches its `on`.
    (container, type) => on(container, type, () => {}),
    contextOrNothing(),
  ),
);

/** For components in the snippets. The action may also be called from outside any component. */
function contextOrNothing(): Map<unknown, unknown> | undefined {
  try {
    return getAllContexts();
  } catch {
    return undefined;
  }
}
