<!-- @component Holds an opening still, and moves it by hand. Every effect is plain Web Animations. -->
<script lang="ts">
  import type { FullpageState } from 'svelte-fullbleed';

  let { subject }: { subject: FullpageState } = $props();

  const THUMB = 16;

  let slider: HTMLInputElement;
  let isDragging = false;
  let progress = $state(0);
  let isHeld = $state(false);

  const animations = (): Animation[] =>
    document.getAnimations().filter(({ id }) => id === 'fullpage');

  function scrub(): void {
    isHeld = true;
    // An open picture has no animations. Reversing a closing gives it those of an opening.
    if (subject.phase === 'open') subject.close();
    subject.open();
    // Opening moves focus into the picture.
    slider.focus();
    for (const animation of animations()) {
      animation.pause();
      animation.currentTime =
        Number(animation.effect!.getTiming().duration) * Math.min(progress, 0.999);
    }
  }

  // A browser ends its own drag when the slider enters the top layer, along with the picture.
  function drag({ clientX, buttons }: PointerEvent): void {
    if (!buttons) isDragging = false;
    if (!isDragging) return;
    const { x, width } = slider.getBoundingClientRect();
    progress = Math.min(1, Math.max(0, (clientX - x - THUMB / 2) / (width - THUMB)));
    scrub();
  }

  // Whatever closes it, such as Escape, also lets go.
  $effect(() => {
    const { phase, isOpen } = subject;
    if (isHeld && isOpen && phase !== 'open') return;
    if (isHeld) for (const animation of animations()) animation.play();
    isHeld = false;
    progress = +isOpen;
  });
</script>

<svelte:window onpointermove={drag} onpointerup={() => (isDragging = false)} />

<div id="scrubber" class="row" role="group" aria-label="Scrubber">
  <label for="progress">Progress</label>
  <input
    id="progress"
    type="range"
    min="0"
    max="1"
    step="0.01"
    bind:this={slider}
    bind:value={progress}
    oninput={scrub}
    onpointerdown={() => (isDragging = true)}
  />
  <button class="button" onclick={() => subject.close()}>Let go</button>
</div>

<style>
  div {
    flex-wrap: nowrap;
    padding: 6px 6px 6px 16px;
    border: 1px solid var(--line);
    border-radius: 16px;
    background: var(--card);
    font-size: 0.9rem;
    white-space: nowrap;
  }

  input {
    flex: 1;
    min-width: 0;
    height: 40px;
    touch-action: none;
  }
</style>
