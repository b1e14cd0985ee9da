<!-- @component The buttons that options add to the bar. -->
<script lang="ts">
  import type { ViewerState } from '../state/viewer-state.svelte.js';
  import DownloadButton from './DownloadButton.svelte';
  import RotateButton from './RotateButton.svelte';
  import SlideshowButton from './SlideshowButton.svelte';

  let { viewer }: { viewer: ViewerState } = $props();
</script>

{#if viewer.options.slideshow && viewer.gallery.count > 1}<SlideshowButton {viewer} />{/if}
{#if viewer.options.rotate}<RotateButton {viewer} />{/if}
{#if viewer.options.download}<DownloadButton {viewer} />{/if}
