<script lang="ts">
  import SunChart from '$demo/SunChart.svelte';
  import { createFullpage } from 'svelte-fullbleed/core';
  import { connectToHost, type HostConnection } from 'svelte-fullbleed/frame';

  let link = $state.raw<HostConnection>();

  function joinHost(chart: HTMLElement): () => void {
    const connection = connectToHost({ timeout: 3000 });
    const controller = createFullpage(chart);
    connection.join(controller);
    link = connection;
    return () => [controller, connection].forEach(({ destroy }) => destroy());
  }
</script>

<svelte:head><title>A widget</title></svelte:head>

<main>
  <div class="row">
    <h1>A widget in a frame</h1>
    <button
      class="button"
      onclick={$link?.isPageFullscreen ? link?.exitPageFullscreen : link?.enterPageFullscreen}
    >
      {$link?.isPageFullscreen ? 'Leave fullscreen' : 'Whole page fullscreen'}
    </button>
  </div>
  <div class="card" {@attach joinHost}>
    <button class="button" data-fullpage-toggle>
      {$link?.isOpen ? 'Shrink' : 'Expand'} this chart
    </button>
    <SunChart type="bar" />
  </div>
</main>

<style>
  main {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: 0.75rem;
    height: 100vh;
    padding: 12px;
  }

  h1 {
    flex: 1;
    font-size: 1rem;
  }

  .card > button {
    align-self: start;
    margin: 12px;
  }
</style>
