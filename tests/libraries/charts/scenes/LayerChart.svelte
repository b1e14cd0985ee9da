<script>
  import Card from './Card.svelte';
  import Plot from './Plot.svelte';

  let { wrapper, card, type, layer, footer } = $props();

  const WRAPPERS = {
    pixels: 'h-[260px]',
    flexible: 'min-h-0 flex-1',
    video: 'aspect-video',
    square: 'aspect-square',
    capped: 'mx-auto aspect-square max-h-[250px]',
  };
  const CARDS = { tile: 'h-[340px]', clipping: 'overflow-hidden' };
</script>

<Card class={CARDS[card]}>
  {#if wrapper === 'capped'}
    <div class="flex-1"><div id="box" class={WRAPPERS[wrapper]}><Plot {type} /></div></div>
  {:else}
    <div id="box" class={WRAPPERS[wrapper]}><Plot {type} {layer} /></div>
  {/if}
  {#if footer}<footer class="text-sm">Visits by month, from January to June</footer>{/if}
</Card>
