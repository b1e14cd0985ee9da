<!-- @component A video, from one file or the first of several that plays, with its subtitles. -->
<script lang="ts">
  import { naturalSize } from '../../core/motion/unfold.js';
  import { listen, undoAll, type Undo } from '../../dom/undo.js';
  import type { ViewerItem } from '../gallery/items.js';
  import { asString, safeUrl } from '../gallery/sources.js';
  import type { LightboxSource, LightboxTrack } from '../gallery/types.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';

  let { item, file, src }: { item: ViewerItem; file: SlideFile; src: string } = $props();

  const tracks = $derived(filesIn<LightboxTrack>(item.given.tracks));
  const sources = $derived.by(() => {
    const listed = filesIn<LightboxSource>(item.given.sources);
    if (listed.length && listed.every((source) => source.src !== src)) listed.push({ src });
    return listed;
  });
  let isCorsRefused = $state(false);
  /** Subtitles from another origin show only if the video too is requested with CORS. */
  const usesCors = $derived(
    !isCorsRefused && tracks.some(({ src }) => new URL(src).origin !== location.origin),
  );

  /** Each is a URL, or an object with one. One with no URL that may be loaded is left out. */
  function filesIn<File extends { src: string }>(list: unknown): File[] {
    return (Array.isArray(list) ? list : [])
      .map((entry) => ({ ...entry, src: safeUrl(asString(entry?.src ?? entry)) }))
      .filter(({ src }) => src);
  }

  /** With controls, a video that starts as it slides in makes Chromium report a ResizeObserver loop. */
  async function showControlsAtRest(video: HTMLVideoElement): Promise<void> {
    const step = video.closest('[data-lightbox-slide]')!.getAnimations?.() ?? [];
    await Promise.allSettled(step.map(({ finished }) => finished));
    video.controls = true;
  }

  function watch(video: HTMLVideoElement): Undo {
    const lastSource = video.querySelector('source:last-of-type');
    function onready(): void {
      file.markReady(naturalSize(video), true);
      // By `autoplay` alone, one that is buffering would look like one that may not start.
      video.play().catch(() => {});
      // WebKit goes by the system's settings alone.
      const subtitles = video.querySelector<HTMLTrackElement>('track[default]')?.track;
      const isChosen = Array.from(video.textTracks).some(({ mode }) => mode === 'showing');
      if (subtitles && !isChosen) subtitles.mode = 'showing';
    }
    function onerror(): void {
      if (usesCors) isCorsRefused = true;
      else file.status = 'failed';
    }
    file.status = 'loading';
    video.autoplay = true;
    showControlsAtRest(video);
    return undoAll(
      () => {
        // A video that is only removed goes on fetching.
        video.removeAttribute('src');
        video.replaceChildren();
        video.load();
      },
      listen(video, 'loadedmetadata', onready),
      listen(video, 'error', onerror),
      !!lastSource && listen(lastSource, 'error', onerror),
    );
  }
</script>

{#key usesCors}
  <!-- svelte-ignore a11y_media_has_caption -->
  <video
    crossorigin={usesCors ? 'anonymous' : undefined}
    src={sources.length ? undefined : src}
    poster={file.placeholder}
    aria-label={item.alt}
    playsinline
    {@attach watch}
  >
    {#each sources as source, place (place)}
      <source src={source.src} type={asString(source.type)} media={asString(source.media)} />
    {/each}
    {#each tracks as track, place (place)}
      <track
        src={track.src}
        kind={(asString(track.kind) ?? 'subtitles') as 'subtitles'}
        srclang={asString(track.srclang)}
        label={asString(track.label)}
        default={!!track.default}
      />
    {/each}
  </video>
{/key}
