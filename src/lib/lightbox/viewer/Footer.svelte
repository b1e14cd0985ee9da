<!-- @component The caption, and what stands below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Gallery } from './gallery.svelte.js';

  let { gallery, caption, children }: { gallery: Gallery; caption?: Snippet; children: Snippet } =
    $props();
</script>

<div class="fb-footer">
  <div aria-live={gallery.isPlaying ? 'off' : 'polite'}>
    {#if caption || gallery.item.caption}
      <div class="fb-caption" data-lightbox-caption>
        {#if caption}{@render caption()}{:else}{gallery.item.caption}{/if}
      </div>
    {/if}
  </div>
  {@render children()}
</div>
