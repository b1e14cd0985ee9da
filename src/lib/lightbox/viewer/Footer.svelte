<!-- @component The caption, and what stands below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Gallery } from '../gallery/gallery.svelte.js';
  import { captionCode, type OptionalCode } from './optional-code.svelte.js';

  interface Props {
    gallery: Gallery;
    optional: OptionalCode;
    /** The caption then gives way, or the foot of the picture could never be seen. */
    isZoomed: boolean;
    close(): void;
    caption?: Snippet;
    children: Snippet;
  }

  let { gallery, optional, isZoomed, close, caption, children }: Props = $props();

  const source = $derived(gallery.item.captionElement);
  const rich = $derived(source ? optional.get(captionCode) : null);
</script>

<div class="fb-footer">
  <div
    class="fb-caption-place"
    class:fb-hidden={isZoomed}
    aria-live={gallery.isPlaying ? 'off' : 'polite'}
  >
    {#if caption}
      <div class="fb-caption" data-lightbox-caption>{@render caption()}</div>
    {:else if rich}
      <rich.default source={source!} {close} />
    {:else if rich === null && gallery.item.caption}
      <div class="fb-caption" data-lightbox-caption>{gallery.item.caption}</div>
    {/if}
  </div>
  {@render children()}
</div>
