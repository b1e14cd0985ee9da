<!-- @component A video, a hosted video or another page. It exists only while its slide is showing. -->
<script lang="ts">
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { ViewerItem } from '../gallery/items.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';
  import { hostedVideoAt, watchPlayer } from './hosted-video.js';
  import Video from './Video.svelte';

  let { item, file, src }: { item: ViewerItem; file: SlideFile; src: string } = $props();

  const hosted = $derived(file.type === 'embed' ? hostedVideoAt(src) : undefined);
  const title = $derived(item.alt || item.caption || src);
  /** A `blob:` document has the page's origin. A PDF is no danger to it, and needs no sandbox. */
  const isBlob = $derived(file.type === 'iframe' && src.startsWith('blob:'));
  let isPdf = $state<boolean>();

  $effect(() => {
    file.guess(hosted?.ratio);
    if (file.type === 'embed' && !hosted) file.status = 'failed';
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
      hosted && watchPlayer(frame, hosted),
    );
  }
</script>

{#if file.type === 'video'}
  <Video {item} {file} {src} />
{:else if hosted}
  <!-- YouTube refuses to play for a page that does not give its origin. -->
  <iframe
    data-playback="playing"
    referrerpolicy="strict-origin-when-cross-origin"
    allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
    src={hosted.src}
    {title}
    {@attach watch}
  ></iframe>
{:else if file.type === 'iframe' && (!isBlob || isPdf !== undefined)}
  <iframe
    sandbox={isBlob && !isPdf ? '' : undefined}
    allow="autoplay; fullscreen; picture-in-picture"
    style:background="Canvas"
    style:color-scheme="light"
    {src}
    {title}
    {@attach watch}
  ></iframe>
{/if}
