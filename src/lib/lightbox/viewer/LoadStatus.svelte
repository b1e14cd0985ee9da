<!-- @component The picture's room, which says that a file is loading, or why it is not. -->
<script lang="ts">
  import type { VIEWER_LABELS } from '../gallery/labels.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';

  let { file, labels }: { file: SlideFile | undefined; labels: typeof VIEWER_LABELS } = $props();

  const status = $derived(file?.status ?? 'ready');

  function retry({ currentTarget }: Event): void {
    // The button is about to go, and the keys must still reach the viewer.
    (currentTarget as Element).closest<HTMLElement>('[data-lightbox-viewer]')!.focus();
    file!.retry();
  }
</script>

<div class="fb-room" data-lightbox-status={status}>
  {#if status === 'loading'}
    <span class="fb-spinner" role="progressbar" aria-label={labels.loading}></span>
  {:else if status !== 'ready'}
    <p>
      {#key status}<span>{labels[status]}</span>{/key}
      {#if file?.wanted}<button type="button" onclick={retry}>{labels.retry}</button>{/if}
      <!-- A URL that looks like a picture's may be a web page's, as on a wiki. -->
      {#if status === 'failed' && file?.wanted?.url.startsWith('http')}
        <a href={file.wanted.url} rel="external">{labels.follow}</a>
      {/if}
    </p>
  {/if}
</div>
