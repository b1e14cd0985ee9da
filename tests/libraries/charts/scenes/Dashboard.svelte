<!-- Plain cards, for the survey of dashboards to add the library to. -->
<script>
  import Plot from './Plot.svelte';

  const CARDS = [
    { title: 'Visits', type: 'area', box: 'h-[260px]' },
    {
      title: 'Visits, on a canvas',
      type: 'area',
      layer: 'canvas',
      box: 'h-64',
      card: 'overflow-hidden',
    },
    { title: 'Orders', type: 'bar', box: 'flex aspect-video justify-center *:w-full' },
    { title: 'Orders, in a tile', type: 'bar', box: 'min-h-0 flex-1', card: 'h-[340px]' },
    { title: 'Sources', type: 'pie', box: 'mx-auto aspect-square max-h-[250px] w-full' },
    { title: 'Seasons', type: 'radar', box: 'aspect-square' },
  ];
</script>

{#each CARDS as { title, type, layer, box, card } (title)}
  <section class="card {card}">
    <h2 class="font-semibold">{title}</h2>
    <div class={box}><Plot {type} {layer} /></div>
    <footer class="text-sm text-slate-600">January to June</footer>
  </section>
{/each}

<section class="card">
  <h2 class="font-semibold">Two ways</h2>
  <div class="grid h-52 grid-cols-2 gap-6">
    <div><Plot type="area" /></div>
    <div><Plot type="pie" /></div>
  </div>
</section>

<section class="card">
  <h2 class="font-semibold">Latest orders</h2>
  <ul class="max-h-52 divide-y divide-slate-200 overflow-auto">
    {#each { length: 40 }, index}<li class="py-2">Order {1040 - index}</li>{/each}
  </ul>
</section>
