<!-- @component The caption, and what stands below it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Gallery } from './gallery.svelte.js';

  let { gallery, caption, children }: { gallery: Gallery; caption?: Snippet; children: Snippet } =
    $props();
</script>

<div class="fb-foot">
  <div aria-live={gallery.isPlaying ? 'off' : 'polite'}>
    {#if caption || gallery.item.caption}
      <div class="fb-caption" data-lightbox-caption>
        {#if caption}{@render caption()}{:else}{gallery.item.caption}{/if}
      </div>
    {/if}
  </div>
  {@render children()}
</div>

<style>
  .fb-foot {
    position: absolute;
    inset: auto 0 env(safe-area-inset-bottom);
  }

  .fb-caption {
    box-sizing: border-box;
    width: fit-content;
    max-width: min(44em, 100% - 24px);
    max-height: 30vh;
    overflow: auto;
    margin: 12px auto;
    padding: 8px 16px;
    border-radius: 18px;
    background: var(--surface);
    overflow-wrap: anywhere;
    pointer-events: var(--reach);
  }

  .fb-caption:empty {
    display: none;
  }
</style>
