<script>
  import Embla from 'embla-carousel';
  import Card from './Card.svelte';

  let { slides } = $props();

  const PICTURES = ['glacier', 'moonrise', 'still-lake'];
</script>

<Card>
  <div class="relative mx-auto w-full max-w-xs">
    <div class="overflow-hidden" {@attach (node) => void (window.carousel = Embla(node))}>
      <div class="flex">
        {#each PICTURES as name (name)}
          <div class="min-w-0 shrink-0 basis-full">
            {#if slides === 'pictures'}
              <img class="slide aspect-video w-full object-cover" src="/media/{name}.webp" alt="" />
            {:else}
              <div class="slide grid h-48 place-items-center bg-sky-100">{name}</div>
            {/if}
          </div>
        {/each}
      </div>
    </div>
    <button class="absolute top-1/2 -left-12 size-8 rounded-full border">‹</button>
    <button class="absolute top-1/2 -right-12 size-8 rounded-full border">›</button>
  </div>
</Card>
