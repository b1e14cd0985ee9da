<!-- @component A video, or another page in an iframe. -->
<script lang="ts">
  import { naturalSize } from '../../core/motion/picture.js';
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { LightboxItem } from '../gallery/types.js';
  import type { SlideFile } from '../parts/slide-file.svelte.js';

  let { item, file, src }: { item: LightboxItem; file: SlideFile; src: string } = $props();

  /** A `blob:` document has the page's origin. A PDF is no danger to it, and needs no sandbox. */
  let isPdf = $state<boolean>();
  const isBlob = $derived(src.startsWith('blob:'));

  $effect(() => {
    if (!isBlob || file.type === 'video') return;
    fetch(src).then(
      ({ headers }) => (isPdf = headers.get('content-type') === 'application/pdf'),
      () => (isPdf = false),
    );
  });

  function watch(player: HTMLVideoElement | HTMLIFrameElement): Undo {
    const onready = (): void => file.markReady(naturalSize(player), true);
    file.status = 'loading';
    return undoAll(
      () => {
        // A video that is only removed goes on fetching.
        if (!('load' in player)) return;
        player.removeAttribute('src');
        player.load();
      },
      listen(player, 'load', onready),
      listen(player, 'loadedmetadata', onready),
      file.watchFailure(player),
    );
  }
</script>

{#if file.type === 'video'}
  <!-- svelte-ignore a11y_media_has_caption -->
  <video
    {src}
    poster={file.placeholder}
    aria-label={item.alt}
    controls
    autoplay
    playsinline
    {@attach watch}
  ></video>
{:else if !isBlob || isPdf !== undefined}
  <iframe
    sandbox={isBlob && !isPdf ? '' : undefined}
    {src}
    title={item.alt || item.caption || src}
    allow="autoplay; fullscreen; picture-in-picture"
    {@attach watch}
  ></iframe>
{/if}
