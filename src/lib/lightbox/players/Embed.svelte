<!-- @component A video from YouTube or Vimeo. It exists only while its slide is showing. -->
<script lang="ts">
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { ViewerItem } from '../gallery/items.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';
  import { hostedVideoAt, readPlayerMessage } from './hosted-video.js';

  let { item, file, src }: { item: ViewerItem; file: SlideFile; src: string } = $props();

  const video = $derived(hostedVideoAt(src));

  $effect(() => {
    file.guess(video?.ratio);
    file.status = video ? 'loading' : 'failed';
  });

  function watch(player: HTMLIFrameElement): Undo {
    const { origin } = new URL(video!.src);
    const request = JSON.stringify(video!.subscription);
    const subscribe = (): void => player.contentWindow?.postMessage(request, origin);

    function onmessage({ source, data }: MessageEvent): void {
      if (source !== player.contentWindow) return;
      const { isReady, isOver } = readPlayerMessage(data);
      if (isReady) subscribe();
      if (!isOver) return;
      player.dataset.playback = 'ended';
      player.dispatchEvent(new Event('ended'));
    }

    return undoAll(
      listen(player, 'load', () => {
        file.markReady();
        subscribe();
      }),
      listen(window, 'message', onmessage),
      file.watchStalling(),
    );
  }
</script>

{#if video}
  <!-- YouTube refuses to play for a page that does not give its origin. -->
  <iframe
    data-playback="playing"
    referrerpolicy="strict-origin-when-cross-origin"
    allow="autoplay; encrypted-media; fullscreen; picture-in-picture"
    src={video.src}
    title={item.alt || item.caption || src}
    {@attach watch}
  ></iframe>
{/if}
