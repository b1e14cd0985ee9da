<!-- @component Turns the current picture. It is upright again once it has been left. -->
<script lang="ts">
  import Button from '../parts/Button.svelte';
  import type { SlideState } from '../parts/slide-state.js';
  import { Rotation } from './rotation.js';

  interface Props {
    slide: SlideState | undefined;
    label: string;
    /** Called before a turn. False if there may be none. */
    beforeTurn(): boolean;
  }

  let { slide, label, beforeTurn }: Props = $props();

  let rotation = $state.raw<Rotation>();

  $effect(() => {
    const current =
      slide?.file.type === 'image' ? new Rotation(slide.file, slide.getPanZoom()) : undefined;
    rotation = current;
    // Not within this update, in which the slide's own state may not change.
    return () => queueMicrotask(() => current?.reset());
  });

  export function turnBy(turns: number): void {
    if (beforeTurn()) rotation?.turnBy(turns);
  }
</script>

<Button
  name="rotate"
  {label}
  icon="M20 4v5h-5M20 9a8.5 8.5 0 1 0 .5 4"
  disabled={!rotation}
  onclick={() => turnBy(1)}
/>
