<script lang="ts">
  import { resolve } from '$app/paths';
  import Code from '$demo/Code.svelte';
  import { listPhotos } from '$demo/photos';
  import RouteDiagram from '$demo/RouteDiagram.svelte';
  import { SNIPPETS } from '$demo/snippets';
  import { Lightbox, lightbox } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';

  const photos = listPhotos();
  const [dawn, lake, , fog, moon, , sands] = photos;
  const many = Array.from({ length: 10_000 }, (_, index) => {
    const { large, small, title } = photos[index % photos.length];
    return { src: large, thumbnail: small, alt: title, caption: title };
  });
  let open = $state(false);
</script>

<article {@attach lightbox({ selector: 'img, svg', rotate: true, history: kitHistory })}>
  <h1>Three days on the ridge</h1>
  <p class="lead">
    This is markup as a CMS or Markdown gives it. One attachment on the article opens all of its
    pictures, and its diagram.
  </p>
  <Code code={SNIPPETS.article} />

  <figure>
    <img class="banner" src={dawn.large} alt={dawn.title} />
    <figcaption>A bare image, cropped to a banner. The crop opens out.</figcaption>
  </figure>
  <p>
    The path leaves the bay before dawn and climbs through pines, where the fog lies until the sun
    is over the pass. By evening the lake is the only thing that still has any light in it.
  </p>
  <figure>
    <RouteDiagram />
    <figcaption>
      An <em>inline</em> SVG, which stays sharp at any zoom. This caption keeps
      <a href={resolve('/gallery')}>its link to the gallery</a> in the viewer.
    </figcaption>
  </figure>
  <p>The second day crosses the ridge, and ends under a full moon.</p>
  <figure class="squares">
    {#each [lake, moon, sands] as { name, title, large, small } (name)}
      <a href={large} rel="external"><img src={small} alt={title} /></a>
    {/each}
    <figcaption>Square thumbnails that link to tall pictures.</figcaption>
  </figure>
  <p>On the third day the way turns down again, and the trees close in.</p>
  <figure>
    <img
      class="banner"
      srcset="{fog.small} 600w, {fog.large} 1400w"
      sizes="600px"
      alt={fog.title}
    />
    <figcaption>
      A srcset: the lightbox takes a file that is sharp enough for the window.
    </figcaption>
  </figure>

  <p>For pictures that come as data there is a component, which minds no length of list.</p>
  <button class="button" onclick={() => (open = true)}>Browse 10,000 slides</button>
</article>

<Lightbox items={many} bind:open thumbnails loop history={kitHistory} />

<style>
  article {
    max-width: 42rem;
    margin: auto;
    font-size: 1.0625rem;
  }

  figure {
    margin: 2rem 0;
  }

  figcaption {
    grid-column: 1 / -1;
    margin-top: 0.5rem;
    color: var(--muted);
    font-size: 0.875rem;
  }

  img {
    display: block;
    width: 100%;
    aspect-ratio: 1;
    border-radius: 14px;
    object-fit: cover;
  }

  .banner {
    aspect-ratio: 21 / 9;
  }

  .squares {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    column-gap: 10px;
  }
</style>
