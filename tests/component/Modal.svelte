<script>
  import { FullpageState } from 'svelte-fullbleed';

  const panel = new FullpageState();
</script>

<button onclick={panel.open}>Show</button>
{#if panel.phase !== 'closed'}<div data-testid="panel" {@attach panel.attach}>Text</div>{/if}
