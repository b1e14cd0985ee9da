<!-- @component A video from YouTube or Vimeo. It exists only while its slide is showing. -->
<script lang="ts">
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { ViewerItem } from '../gallery/items.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';
  import { hostedVideoAt, readPlayerMessage } from './hosted-video.js';

  let { item, file, src }: { item: ViewerItem; file: SlideFile; src: string } = $props();

  const GREETING_INTERVAL = 250;

  const video = $derived(hostedVideoAt(src));

  $effect(() => {
    file.guess(video?.ratio);
    file.status = video ? 'loading' : 'failed';
  });

  function watch(player: HTMLIFrameElement): Undo {
    const { origin } = new URL(video!.src);
    const send = (message: object): void =>
      player.contentWindow?.postMessage(JSON.stringify(message), origin);
    let hasAnswered = false;
    let greeter: number | undefined;

    // A player starts to listen some time after its frame has loaded.
    function onload(): void {
      file.markReady();
      clearInterval(greeter);
      greeter = window.setInterval(() => hasAnswered || send(video!.greeting), GREETING_INTERVAL);
      send(video!.greeting);
    }

    function onmessage({ source, data }: MessageEvent): void {
      if (source !== player.contentWindow) return;
      const { isReady, isOver } = readPlayerMessage(data);
      if (isReady || !hasAnswered) video!.subscriptions.forEach(send);
      hasAnswered = true;
      if (!isOver) return;
      player.dataset.playback = 'ended';
      player.dispatchEvent(new Event('ended'));
    }

    return undoAll(
      () => clearInterval(greeter),
      listen(player, 'load', onload),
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
