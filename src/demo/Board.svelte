<!-- @component The home page's cards, each with its code. -->
<script lang="ts">
  import { asset, resolve } from '$app/paths';
  import Code from './Code.svelte';
  import Editor from './Editor.svelte';
  import { SNIPPETS } from './snippets';
  import StationTable from './StationTable.svelte';
  import SunChart from './SunChart.svelte';
  import { sunshine } from './weather';
  import WindRose from './WindRose.svelte';
  import { FullPage, fullpage } from 'svelte-fullbleed';

  let { isChartOpen = $bindable() }: { isChartOpen: boolean } = $props();

  let playsByItself = $state(false);
  const member = $derived({ group: 'board', slideshow: playsByItself });
  let text = $state(`// Edit this, then expand.
// Caret and undo both stay.
function dewPoint(air, wet) {
  const gap = (100 - wet) / 5;
  return Math.round(air - gap);
}
`);

  const hoursOfSun = sunshine(0).reduce((sum, hours) => sum + hours);
</script>

<div class="row presenting">
  <button class="button" id="present" onclick={() => (isChartOpen = true)}>Present</button>
  <label><input type="checkbox" bind:checked={playsByItself} />Play by itself</label>
  <p class="note">
    These cards share a <a href={resolve('/manual/presenting')}>group</a>: step with the arrow keys,
    a clicker or a swipe.
  </p>
</div>

<div class="board">
  <div class="wide">
    <FullPage class="card" id="chart" bind:open={isChartOpen} {...member}>
      <h2>Hours of sun</h2>
      <SunChart />
    </FullPage>
    <Code code={SNIPPETS.chart} />
  </div>

  <div class="narrow">
    <div class="card" id="table" {@attach fullpage(member)}>
      <div class="heading">
        <h2>Stations</h2>
        <button class="button" data-fullpage-toggle>
          <span class="closed">See all</span><span class="open">Done</span>
        </button>
      </div>
      <StationTable />
    </div>
    <Code code={SNIPPETS.table} />
  </div>

  <div>
    <FullPage class="card" id="editor" {...member}>
      <h2>dew-point.js</h2>
      <Editor bind:text language="javascript" />
    </FullPage>
    <Code code={SNIPPETS.editor} />
  </div>

  <div>
    <video
      class="card"
      id="video"
      aria-label="The sun over a bay"
      poster={asset('/media/bay-poster.webp')}
      autoplay
      muted
      loop
      playsinline
      {@attach fullpage({ trigger: 'click', ...member })}
    >
      <source src={asset('/media/bay.webm')} type="video/webm" />
      <source src={asset('/media/bay.mp4')} type="video/mp4" />
    </video>
    <Code code={SNIPPETS.video} />
  </div>

  <div>
    <FullPage class="card" id="frame" native {...member}>
      <h2>An iframe, in real fullscreen</h2>
      <iframe title="Notes" src={resolve('/embedded/notes')}></iframe>
    </FullPage>
    <Code code={SNIPPETS.iframe} />
  </div>

  <div>
    <FullPage class="card" id="rose" {...member}>
      <h2>Wind by direction</h2>
      <WindRose />
    </FullPage>
    <Code code={SNIPPETS.rose} />
  </div>

  <div>
    <FullPage class="card" id="picture" {...member}>
      <h2>The glacier, at noon</h2>
      <img src={asset('/media/glacier.webp')} alt="A glacier between two ridges" loading="lazy" />
    </FullPage>
    <Code code={SNIPPETS.picture} />
  </div>

  <div>
    <FullPage class="card" id="figure" fill="zoom" {...member}>
      <h2>Sun this year</h2>
      <p class="figure"><strong>{hoursOfSun.toLocaleString('en')}</strong> hours at Ember Bay</p>
    </FullPage>
    <Code code={SNIPPETS.figure} />
  </div>
</div>

<style>
  .presenting {
    gap: 0.5rem 1rem;
    margin-bottom: 1rem;
    font-size: 0.9rem;
  }

  .presenting label {
    display: flex;
    align-items: center;
    gap: 0.35rem;
    margin-inline-end: auto;
  }

  .presenting p {
    margin: 0;
  }

  .board {
    display: grid;
    gap: 2rem 1.25rem;
  }

  .board > div {
    display: grid;
    grid-template: 310px auto / minmax(0, 1fr);
    gap: 0.6rem;
  }

  @media (min-width: 900px) {
    .board {
      grid-template-columns: repeat(12, 1fr);
    }

    .board > div {
      grid-column: span 4;
    }

    .board > .wide {
      grid-column: span 7;
    }

    .board > .narrow {
      grid-column: span 5;
    }
  }

  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding: 10px 12px 6px 20px;
  }

  .heading h2 {
    font-size: 1rem;
  }

  .open,
  button:global([aria-expanded='true']) > .closed {
    display: none;
  }

  button:global([aria-expanded='true']) > .open {
    display: inline;
  }

  video {
    width: 100%;
    height: 100%;
    border: 0;
    background: #000;
    object-fit: cover;
  }

  iframe {
    flex: 1;
    border: 0;
  }

  img {
    display: block;
    width: calc(100% - 40px);
    height: 230px;
    margin: 0 20px 20px;
    border-radius: 8px;
    object-fit: cover;
  }

  .figure {
    margin: auto;
    padding-bottom: 2rem;
    text-align: center;
  }

  .figure strong {
    display: block;
    color: var(--accent);
    font-size: 5rem;
    line-height: 1.1;
    letter-spacing: -0.04em;
  }
</style>
