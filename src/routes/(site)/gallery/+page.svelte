<script lang="ts">
  import { asset } from '$app/paths';
  import Code from '$demo/Code.svelte';
  import { listPhotos } from '$demo/photos';
  import { lightbox, type LightboxOptions } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';
  import { createLightbox, type LightboxController } from 'svelte-fullbleed/lightbox';

  const photos = listPhotos();
  const video = {
    sources: JSON.stringify([asset('/media/bay.webm'), asset('/media/bay.mp4')]),
    tracks: JSON.stringify([
      { src: asset('/media/bay.vtt'), srclang: 'en', label: 'English', default: true },
    ]),
  };
  const STORY =
    'We left before dawn, and waited by the cairn until the wind dropped. The ridge takes the ' +
    'light first, and the valley stays blue for another hour.';

  let captions = $state<LightboxOptions['captions']>('below');
  let zoomsByWheel = $state(false);
  let fadesControls = $state(false);
  let closesEasily = $state(true);

  /** Only what differs from the defaults, so that the code below is what one would write. */
  const settings: LightboxOptions = $derived.by(() => ({
    thumbnails: true,
    slideshow: true,
    download: true,
    ...(captions !== 'below' && { captions }),
    ...(zoomsByWheel && { zoom: { wheel: true } }),
    ...(fadesControls && { idle: 2000 }),
    ...(!closesEasily && { closeOnBackdrop: false, closeOnDrag: false }),
  }));
  const written = $derived(
    JSON.stringify(settings, null, 1)
      .replace(/"(\w+)":/g, '$1:')
      .replaceAll('"', "'")
      .replace(/\s+/g, ' '),
  );

  const prints = photos.slice(-4);
  let gallery: LightboxController;

  function showPrints(container: Element): () => void {
    gallery = createLightbox(container, { loop: true, history: kitHistory });
    return gallery.destroy;
  }
</script>

<h1>A gallery with no declared sizes</h1>
<p class="lead">
  Plain links around plain images. Swipe, pinch, double tap, or drag down to put one back. Each
  slide has a URL of its own.
</p>

<div class="settings">
  <label>
    Captions
    <select class="field" bind:value={captions}>
      <option>below</option>
      <option>over</option>
      <option>beside</option>
    </select>
  </label>
  <label><input type="checkbox" bind:checked={zoomsByWheel} /> The wheel zooms</label>
  <label><input type="checkbox" bind:checked={fadesControls} /> Controls fade</label>
  <label><input type="checkbox" bind:checked={closesEasily} /> Backdrop and drag close</label>
</div>

<div class="masonry" {@attach lightbox({ ...settings, deepLink: 'photo', history: kitHistory })}>
  {#each photos as { name, title, large, small, width, height }, index (name)}
    <a
      id={name}
      href={large}
      rel="external"
      data-caption={index ? title : `${title}. ${STORY}`}
      data-download="{title}.webp"
    >
      <img src={small} alt={title} style:aspect-ratio={width / height} />
    </a>
  {/each}
</div>
<Code
  code={`<div {@attach lightbox(${written})}>
  <a href="large.webp"><img src="small.webp" alt="…" /></a>
</div>`}
/>

<h2>An album behind one cover</h2>
<p>Its slides have no thumbnails on the page. The first is a video, with subtitles.</p>
<div class="album" {@attach lightbox({ history: kitHistory })}>
  <button data-lightbox-open>
    <img src={asset('/media/bay-poster.webp')} alt="Open the album" />
  </button>
  <div hidden>
    <a
      href={asset('/media/bay.mp4')}
      rel="external"
      data-sources={video.sources}
      data-tracks={video.tracks}
    >
      Sunset over the bay
    </a>
    {#each photos.slice(0, 4) as { name, title, large } (name)}
      <a href={large} rel="external" data-caption={title}>{title}</a>
    {/each}
  </div>
</div>
<Code
  code={`<div {@attach lightbox}>
  <button data-lightbox-open><img src="cover.webp" alt="Open the album" /></button>
  <a hidden href="bay.mp4" data-tracks='[{ "src": "bay.vtt" }]'>The bay</a>
  <a hidden href="lake.webp">The lake</a>
</div>`}
/>

<h2>From a script, with no Svelte</h2>
<p>The same viewer, for any page. A script can open it, step through it and close it.</p>
<div id="prints" {@attach showPrints}>
  {#each prints as { name, title, large, small } (name)}
    <a href={large} rel="external" data-caption={title}><img src={small} alt={title} /></a>
  {/each}
</div>
<p>
  <button
    id="surprise"
    class="button"
    onclick={() => gallery.open(Math.floor(Math.random() * prints.length))}
  >
    Surprise me
  </button>
</p>
<Code
  code={`import { createLightbox } from 'svelte-fullbleed/lightbox';

const prints = document.querySelector('#prints');
const gallery = createLightbox(prints, { loop: true });
button.onclick = () => gallery.open(Math.floor(Math.random() * ${prints.length}));`}
/>

<style>
  h2 {
    margin-top: 3.5rem;
  }

  .settings {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 24px;
    margin-bottom: 1rem;
  }

  label {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 44px;
  }

  .album button {
    width: min(100%, 22rem);
    margin-bottom: 1rem;
    padding: 0;
    border: 0;
    border-radius: 12px;
    background: none;
    cursor: zoom-in;
  }

  .album img {
    aspect-ratio: 16 / 9;
  }

  .masonry {
    columns: 4 9rem;
    gap: 12px;
    margin-bottom: 1.5rem;
  }

  .masonry a {
    display: block;
    margin-bottom: 12px;
    border-radius: 12px;
    cursor: zoom-in;
  }

  #prints {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: min(12px, 2vw);
    max-width: 44rem;
  }

  #prints a {
    border-radius: 12px;
    cursor: zoom-in;
  }

  #prints img {
    aspect-ratio: 1;
    object-fit: cover;
  }

  img {
    display: block;
    width: 100%;
    border-radius: 12px;
  }
</style>
