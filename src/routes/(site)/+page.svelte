<script lang="ts">
  import { resolve } from '$app/paths';
  import Board from '$demo/Board.svelte';
  import Code from '$demo/Code.svelte';

  let { data } = $props();

  let isChartOpen = $state(false);

  const PROMISES = [
    [
      'Nothing is lost',
      'The element is never moved or copied. Iframes stay loaded, videos play on, and forms keep their fields.',
    ],
    [
      'Popups still work',
      'Dropdowns, date pickers, dialogs and toasts from any library come up with it, in real fullscreen too.',
    ],
    [
      'The page stays still',
      'No scroll jump and no shifting header. Charts and maps get their size back, and focus returns.',
    ],
  ];
</script>

<div class="hero">
  <div>
    <h1>Any element, <em>full page</em>, and back again.</h1>
    <p class="lead">
      One Svelte attachment grows a live chart, editor, map or video from where it stands to fill
      the window. Nothing reloads, and nothing else moves.
    </p>
    <div class="row">
      <button class="button primary" onclick={() => (isChartOpen = true)}>Expand the chart</button>
      <a class="button" href={resolve('/manual/guide')}>Read the guide</a>
    </div>
  </div>
  <section id="install">
    <h2>Install</h2>
    <p class="note">Not on npm yet. In your app, pack it from its repository:</p>
    <Code code={data.install} />
  </section>
</div>

<Board bind:isChartOpen />

<div class="promises">
  {#each PROMISES as [title, words] (title)}
    <section>
      <h2>{title}</h2>
      <p class="note">{words}</p>
    </section>
  {/each}
</div>

<style>
  .hero {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: end;
    gap: 2.5rem 1.25rem;
    margin-bottom: 3.5rem;
  }

  h1 {
    max-width: 13em;
    font-size: clamp(2.4rem, 6.5vw, 4.4rem);
    line-height: 1.03;
    letter-spacing: -0.045em;
  }

  em {
    color: var(--accent);
    font-style: normal;
    white-space: nowrap;
  }

  .lead {
    margin-bottom: 1.75rem;
  }

  #install h2 {
    font-size: 1rem;
  }

  #install p {
    margin-block: 0.25rem 0.6rem;
    font-size: 0.9rem;
  }

  .promises {
    display: grid;
    gap: 2rem 1.25rem;
    margin-top: 4.5rem;
  }

  @media (min-width: 900px) {
    .hero {
      grid-template-columns: minmax(0, 7fr) minmax(0, 5fr);
    }

    .promises {
      grid-template-columns: repeat(3, 1fr);
    }
  }

  .promises h2 {
    font-size: 1.2rem;
  }
</style>
