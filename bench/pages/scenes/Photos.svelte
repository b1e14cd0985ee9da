<!-- Twelve thumbnails times `scale`. Without the library, the large picture lies on a black box. -->
<script>
  import { Lightbox } from 'svelte-fullbleed';

  let { scale, isOurs } = $props();
  let open = $state(false);

  const images = $state([]);
  const items = $derived(
    Array.from({ length: 12 * scale }, (_, at) => ({
      src: `/picture/1800x1200-${at}.png`,
      thumbnail: `/picture/180x120-${at % 12}.png`,
    })),
  );

  export function show(isOpen) {
    open = isOpen;
  }
</script>

{#each items as { src, thumbnail }, at (src)}
  <img bind:this={images[at]} src={thumbnail} alt="" class:travels={!at && !open} />
{/each}

{#if isOurs}
  <Lightbox {items} bind:open origin={(at) => images[at]} />
{:else if open}
  <div style="position: fixed; inset: 0; background: #000; text-align: center">
    <img class="travels" src={items[0].src} alt="" width="1200" height="800" />
  </div>
{/if}
