<script lang="ts">
  import Code from '$demo/Code.svelte';
  import { listPhotos } from '$demo/photos';
  import { SNIPPETS } from '$demo/snippets';
  import { lightbox } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';
</script>

<h1>A gallery with no declared sizes</h1>
<p class="lead">
  Plain links around plain images. Swipe, pinch, double tap, or drag down to put one back. Each
  slide has an address of its own.
</p>

<div
  class="masonry"
  use:lightbox={{
    thumbnails: true,
    slideshow: true,
    download: true,
    deepLink: 'photo',
    history: kitHistory,
  }}
>
  {#each listPhotos() as { name, title, large, small, width, height } (name)}
    <a id={name} href={large} rel="external" data-caption={title}>
      <img src={small} alt={title} style:aspect-ratio={width / height} />
    </a>
  {/each}
</div>
<Code code={SNIPPETS.gallery} />

<style>
  .masonry {
    columns: 4 9rem;
    gap: 12px;
    margin-bottom: 1.5rem;
  }

  a {
    display: block;
    margin-bottom: 12px;
    border-radius: 12px;
    cursor: zoom-in;
  }

  img {
    display: block;
    width: 100%;
    border-radius: 12px;
  }
</style>
