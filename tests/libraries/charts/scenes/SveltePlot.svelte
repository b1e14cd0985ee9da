<script>
  import { Dot, HTMLTooltip, Plot } from 'svelteplot';
  import Card from './Card.svelte';

  const data = [1, 2, 3, 4].map((x) => ({ x, y: x * x }));
</script>

<Card>
  <Plot height={260}>
    <Dot {data} x="x" y="y" r={5} fill="teal" />
    {#snippet overlay()}
      <HTMLTooltip {data} x="x" y="y">
        {#snippet children({ datum })}<output>{datum?.y}</output>{/snippet}
      </HTMLTooltip>
    {/snippet}
  </Plot>
</Card>
