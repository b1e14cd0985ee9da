<!-- Svelte Flow measures its handles once, by their rectangles. -->
<script>
  import { SvelteFlow } from '@xyflow/svelte';
  import '@xyflow/svelte/dist/style.css';
  import Card from './Card.svelte';

  let isMounted = $state(false);
  window.mountFlow = () => (isMounted = true);

  let nodes = $state.raw([
    { id: 'a', position: { x: 40, y: 40 }, data: { label: 'Order' } },
    { id: 'b', position: { x: 300, y: 200 }, data: { label: 'Invoice' } },
  ]);
  let edges = $state.raw([{ id: 'ab', source: 'a', target: 'b' }]);
</script>

<Card>
  <div id="box" class="h-[260px]">
    {#if isMounted}<SvelteFlow bind:nodes bind:edges />{/if}
  </div>
</Card>
