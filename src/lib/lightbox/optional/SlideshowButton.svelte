<!-- @component Starts and pauses the slideshow, and runs it. -->
<script lang="ts">
  import { afterSlideTime } from '../../dom/slide-timer.js';
  import { keepAwake } from '../../features/keep-awake/wake-lock.js';
  import Button from '../parts/Button.svelte';
  import type { Gallery } from '../gallery/gallery.svelte.js';
  import type { ViewerLabels } from '../parts/labels.js';

  interface Props {
    gallery: Gallery;
    labels: ViewerLabels;
    time: true | number;
    /** While the slide is loading or zoomed, its time does not run. */
    isWaiting: boolean;
    onadvance(): void;
  }

  let { gallery, labels, time, isWaiting, onadvance }: Props = $props();

  function toggle(): void {
    gallery.isPlaying = !gallery.isPlaying;
    if (gallery.isPlaying && !gallery.has(1)) gallery.goTo(0);
  }

  $effect(() => {
    if (gallery.isPlaying) return keepAwake();
  });

  $effect(() => {
    if (!gallery.isPlaying || isWaiting) return;
    if (gallery.has(1)) return afterSlideTime(time, onadvance);
    gallery.isPlaying = false;
  });
</script>

<Button
  name="slideshow"
  label={gallery.isPlaying ? labels.pause : labels.play}
  icon={gallery.isPlaying ? 'M8 5v14M16 5v14' : 'M7 4.5v15L19 12z'}
  onclick={toggle}
/>
