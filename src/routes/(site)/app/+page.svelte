<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import Code from '$demo/Code.svelte';
  import IslandMap from '$demo/IslandMap.svelte';
  import ReportTools from '$demo/ReportTools.svelte';
  import { SNIPPETS } from '$demo/snippets';
  import StationTable from '$demo/StationTable.svelte';
  import SunChart from '$demo/SunChart.svelte';
  import { FullPage } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';
  import { Toaster } from 'svelte-sonner';

  const MODES = { window: 'The window', shell: 'The workspace', screen: 'The screen' };
  const sunLink = kitHistory({ param: 'card', value: 'sun' });

  let mode = $state('window');
  let isMapOpen = $state(false);
  let tools: ReportTools;
  let place = $state('0');
  let title = $state('Sun report');
  const options = $derived({
    container: mode === 'shell' ? '#workspace' : null,
    native: mode === 'screen',
  });

  function leave(): void {
    isMapOpen = false;
    goto(resolve('/gallery'));
  }
</script>

<Toaster theme="system" />

<h1>A real application</h1>
<p class="lead">
  Expand the report, then use its menu, popover, dialog and toast. Escape closes one thing at a
  time, Back closes the card, and printing gives only the card.
  <a href="{resolve('/app')}?card=sun">This link</a> opens it.
</p>

<div
  class="shell"
  {@attach (shell) => void (mode === 'shell' && shell.scrollIntoView({ behavior: 'smooth' }))}
>
  <fieldset>
    <legend>Cards fill</legend>
    {#each Object.entries(MODES) as [value, name] (value)}
      <label><input type="radio" {value} bind:group={mode} />{name}</label>
    {/each}
  </fieldset>

  <div id="workspace">
    <FullPage
      class="card report"
      id="report"
      history={sunLink}
      onchange={({ phase }) => phase === 'closing' && tools.closePopups()}
      {...options}
    >
      <h2>{title}</h2>
      <div class="row tools">
        <ReportTools bind:this={tools} bind:place bind:title />
        <a id="onward" href={resolve('/article')}>Read the story</a>
      </div>
      <div class="split">
        <SunChart type="bar" place={+place} />
        <FullPage class="card" id="inner" {...options}>
          <h3>A card in a card</h3>
          <StationTable />
        </FullPage>
      </div>
    </FullPage>

    <FullPage class="card" id="map" bind:open={isMapOpen} history={kitHistory} {...options}>
      <h2>The island</h2>
      <div class="row tools">
        <button class="button" id="leave" onclick={leave}>Close, and see the photos</button>
      </div>
      <IslandMap />
    </FullPage>
    <Code code={SNIPPETS.app} />
  </div>
</div>

<style>
  .shell {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 16px;
  }

  fieldset {
    margin: 0;
    padding: 20px;
    border: 0;
    background: var(--tint);
  }

  legend {
    float: left;
    width: 100%;
    font-weight: 600;
  }

  label {
    display: flex;
    gap: 0.5rem;
    clear: both;
    padding-top: 0.75rem;
    font-size: 0.925rem;
  }

  #workspace {
    display: grid;
    grid-template: 640px 300px auto / minmax(0, 1fr);
    gap: 16px;
    padding: 16px;
  }

  .tools {
    padding: 0 20px 16px;
    font-size: 0.9rem;
  }

  .tools a {
    margin-inline-start: auto;
  }

  .split {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
  }

  .split > :global(.card) {
    margin: 0 16px 16px;
  }

  @media (min-width: 900px) {
    .shell {
      grid-template-columns: 12rem minmax(0, 1fr);
    }

    #workspace {
      grid-template: 400px 300px / minmax(0, 1fr) minmax(0, 1fr);
    }

    #workspace > :global(.report) {
      grid-column: span 2;
    }

    .split {
      grid-template: minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 3fr);
    }
  }
</style>
