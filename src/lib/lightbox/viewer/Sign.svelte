<!-- @component Says that a file is on its way, or why it is not. -->
<script lang="ts">
  import type { ViewerLabels } from './labels.js';
  import type { SlideFile } from './slide-file.svelte.js';

  let { file, labels }: { file: SlideFile | undefined; labels: ViewerLabels } = $props();

  const status = $derived(file?.status ?? 'ready');

  function retry({ currentTarget }: Event): void {
    // The button is about to go, and the keys must still reach the viewer.
    (currentTarget as Element).closest<HTMLElement>('[data-lightbox-viewer]')!.focus();
    file!.retry();
  }
</script>

<div class="fb-sign" role="status" data-lightbox-status={status}>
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

<style>
  .fb-sign {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
  }

  p {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 4px 16px;
    min-height: 44px;
    margin: 16px;
    padding: 6px 20px;
    border-radius: 28px;
    color: inherit;
    background: var(--surface);
  }

  button,
  a {
    all: unset;
    font-weight: 600;
    line-height: 44px;
    text-decoration: underline;
    cursor: pointer;
    pointer-events: auto;
  }

  :is(button, a):focus-visible {
    outline: 2px solid;
  }

  /* It shows only after a while: most files come too soon for a sign to help. */
  .fb-spinner {
    width: 24px;
    height: 24px;
    border: 3px solid #fff4;
    border-top-color: currentColor;
    border-radius: 50%;
    background: var(--surface);
    box-shadow: 0 0 0 9px var(--surface);
    opacity: 0;
    animation: spin 0.9s 0.5s linear infinite;
  }

  @keyframes spin {
    from {
      opacity: 1;
    }
    to {
      opacity: 1;
      rotate: 1turn;
    }
  }
</style>
