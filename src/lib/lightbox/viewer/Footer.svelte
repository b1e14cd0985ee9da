<!-- @component The caption, and what stands below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Gallery } from './gallery.svelte.js';
  import { captionCode, type OptionalCode } from './optional-code.svelte.js';

  interface Props {
    gallery: Gallery;
    optional: OptionalCode;
    close(): void;
    caption?: Snippet;
    children: Snippet;
  }

  let { gallery, optional, close, caption, children }: Props = $props();

  const source = $derived(gallery.item.captionElement);
  const rich = $derived(source ? optional.get(captionCode) : null);
</script>

<div class="fb-footer">
  <div aria-live={gallery.isPlaying ? 'off' : 'polite'}>
    {#if caption || rich || gallery.item.caption}
      <div class="fb-caption" data-lightbox-caption>
        {#if caption}
          {@render caption()}
        {:else if rich}
          <rich.default source={source!} {close} />
        {:else if rich === null}
          {gallery.item.caption}
        {/if}
      </div>
    {/if}
  </div>
  {@render children()}
</div>
