<!-- @component Another page, in an iframe. -->
<script lang="ts">
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { ViewerItem } from '../gallery/items.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';

  let { item, file, src }: { item: ViewerItem; file: SlideFile; src: string } = $props();

  /** A `blob:` document has the page's origin. A PDF is no danger to it, and needs no sandbox. */
  let isPdf = $state<boolean>();
  const isBlob = $derived(src.startsWith('blob:'));

  $effect(() => {
    if (!isBlob) return;
    fetch(src).then(
      ({ headers }) => (isPdf = headers.get('content-type') === 'application/pdf'),
      () => (isPdf = false),
    );
  });

  function watch(frame: HTMLIFrameElement): Undo {
    file.status = 'loading';
    return undoAll(
      listen(frame, 'load', () => file.markReady()),
      file.watchStalling(),
    );
  }
</script>

{#if !isBlob || isPdf !== undefined}
  <iframe
    sandbox={isBlob && !isPdf ? '' : undefined}
    {src}
    style:background="Canvas"
    style:color-scheme="light"
    title={item.alt || item.caption || src}
    allow="autoplay; fullscreen; picture-in-picture"
    {@attach watch}
  ></iframe>
{/if}
