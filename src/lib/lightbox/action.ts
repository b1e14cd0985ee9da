import type { ActionReturn } from 'svelte/action';
import { on } from 'svelte/events';
import { defineAttachment, findContexts } from '../svelte/attachable.js';
import { bindMarkup } from './bind-markup.js';
import type { LightboxParameters } from './gallery/types.js';
import type { LightboxSnippets } from './gallery/gallery.svelte.js';

type Options = LightboxParameters & Omit<LightboxSnippets, 'slide'>;

/** Opens an image, or any image in a container, now and later: `{@attach lightbox(options)}`, or `use:`. */
export const lightbox = /* @__PURE__ */ defineAttachment<
  Options,
  ActionReturn<Options | undefined>
>((root, options) => bindMarkup(root, options, on, findContexts()));
