<script lang="ts">
  import { resolve } from '$app/paths';
  import Code from '$demo/Code.svelte';
  import { listPhotos } from '$demo/photos';
  import { SNIPPETS } from '$demo/snippets';
  import { FullscreenState } from 'svelte-fullbleed';
  import { hostFrames } from 'svelte-fullbleed/frame';

  const photos = listPhotos();
  const screen = new FullscreenState();

  // After hydration, which would not expect the element's button.
  $effect(() => void import('svelte-fullbleed/element'));
  $effect(() => hostFrames({ exitButton: false }));
</script>

<h1>Without Svelte, and across frames</h1>
<p class="lead">
  The same core serves a plain HTML page, a dashboard from R or Python, and a widget in somebody
  else's iframe.
</p>

<section>
  <div>
    <h2>A custom element</h2>
    <p class="note">One script tag. It wraps anything, and adds a button.</p>
    <Code code={SNIPPETS.element} />
  </div>
  <full-page
    class="card"
    button-text={'Enlarge {name}'}
    style:--fullpage-button-inset-block-start="auto"
    style:--fullpage-button-inset-block-end="28px"
    style:--fullpage-button-inset-inline-end="28px"
  >
    <iframe title="the notes" src={resolve('/embedded/notes')}></iframe>
  </full-page>
</section>

<section>
  <div>
    <h2>Many at once</h2>
    <p class="note">Every match of a selector, now and later, by click or Enter.</p>
    <Code code={SNIPPETS.many} />
  </div>
  <full-page class="figures" selector="figure">
    {#each [photos[7], photos[2]] as { name, title, large } (name)}
      <figure class="card">
        <img src={large} alt="" />
        <figcaption>{title}</figcaption>
      </figure>
    {/each}
  </full-page>
</section>

<section>
  <div>
    <h2>Out of an iframe</h2>
    <p class="note">The frame asks, and the page expands it without a reload.</p>
    <Code code={SNIPPETS.frames} />
  </div>
  <iframe class="card" title="A widget" src={resolve('/embedded/widget')}></iframe>
</section>

<section>
  <div>
    <h2>Plain real fullscreen</h2>
    <p class="note">
      No animation, only reactive state. F11 is {screen.isBrowserFullscreen ? 'on' : 'off'}.
    </p>
    <Code code={SNIPPETS.fullscreen} />
  </div>
  <div class="card plain" style:background-image="url({photos[10].large})" {@attach screen.attach}>
    <button class="button" onclick={screen.toggle}>
      {screen.isActive ? 'Leave' : 'Enter'} fullscreen
    </button>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr));
    gap: 1rem 2rem;
    margin-bottom: 3.5rem;
  }

  section > :last-child {
    width: 100%;
    height: 300px;
  }

  full-page > iframe {
    flex: 1;
    border: 0;
  }

  .figures {
    display: grid;
    grid-template: 100% / 1fr 1fr;
    gap: 12px;
  }

  figure {
    margin: 0;
  }

  figure img {
    flex: 1;
    min-height: 0;
    object-fit: cover;
  }

  figcaption {
    padding: 12px 16px;
    font-size: 0.9rem;
  }

  .plain {
    align-items: center;
    justify-content: center;
    background-position: center;
    background-size: cover;
  }
</style>
