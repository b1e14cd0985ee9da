import type { ActionReturn } from 'svelte/action';
import { on } from 'svelte/events';
import { defineAttachment } from '../svelte/attachable.js';
import { bindMarkup } from './bind-markup.js';
import type { LightboxParameters } from './gallery/types.js';

/** Opens an image, or any image in a container, now and later: `{@attach lightbox(options)}`, or `use:`. */
export const lightbox = /* @__PURE__ */ defineAttachment<
  LightboxParameters,
  ActionReturn<LightboxParameters | undefined>
>((root, options) =>
  // Svelte runs the delegated handlers inside an element when an event reaches its `on`.
  bindMarkup(root, options, (container, type) => on(container, type, () => {})),
);
