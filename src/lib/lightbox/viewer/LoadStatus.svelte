<!-- @component Says that a file is on its way, or why it is not. -->
<script lang="ts">
  import type { ViewerLabels } from '../state/labels.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';

  let { file, labels }: { file: SlideFile | undefined; labels: ViewerLabels } = $props();

  const status = $derived(file?.status ?? 'ready');

  function retry({ currentTarget }: Event): void {
    // The button is about to go, and the keys must still reach the viewer.
    (currentTarget as Element).closest<HTMLElement>('[data-lightbox-viewer]')!.focus();
    file!.retry();
  }
</script>

<div class="fb-status" data-lightbox-status={status}>
  {#if status === 'loading'}
    <span class="fb-spinner" role="progressbar" aria-label={labels.loading}></span>
  {:else if status !== 'ready'}
    <p>
      {labels[status]}
      {#if file?.wanted}<button type="button" onclick={retry}>{labels.retry}</button>{/if}
      <!-- An address that looks like a picture's may be a web page's, as on a wiki. -->
      {#if status === 'failed' && file?.wanted?.url.startsWith('http')}<a
          href={file.wanted.url}
          rel="external"
        >
          {labels.follow}
        </a>{/if}
    </p>
  {/if}
</div>
