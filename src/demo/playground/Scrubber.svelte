<!-- @component Holds an opening still, and moves it by hand. Every effect is plain Web Animations. -->
<script lang="ts">
  import type { FullpageState } from 'svelte-fullbleed';

  let { subject }: { subject: FullpageState } = $props();

  let progress = $state(0);

  const flight = (): Animation[] => document.getAnimations().filter(({ id }) => id === 'fullpage');

  function scrub(): void {
    subject.open();
    for (const animation of flight()) {
      animation.pause();
      animation.currentTime =
        Number(animation.effect!.getTiming().duration) * Math.min(progress, 0.999);
    }
  }

  function release(): void {
    const held = flight();
    subject.close();
    // At the very start, playing backwards would begin again from the end.
    for (const animation of held) animation[animation.currentTime ? 'play' : 'finish']();
    progress = 0;
  }
</script>

<div id="scrubber" class="surface row" role="group" aria-label="Scrubber">
  <label for="progress">Progress</label>
  <input
    id="progress"
    type="range"
    min="0"
    max="1"
    step="0.01"
    bind:value={progress}
    oninput={scrub}
    onkeydown={({ key }) => key === 'Escape' && release()}
  />
  <button class="button" onclick={release}>Let go</button>
</div>

<style>
  div {
    position: fixed;
    inset: auto 12px 12px;
    flex-wrap: nowrap;
    max-width: 30rem;
    margin: auto;
    padding-inline-start: 16px;
    font-size: 0.9rem;
    white-space: nowrap;
  }

  input {
    flex: 1;
    min-width: 0;
    height: 40px;
  }
</style>
