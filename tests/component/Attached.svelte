<script>
  import { FullpageState } from 'svelte-fullbleed';

  let { label, isThere = true } = $props();
  const panel = new FullpageState(() => ({ label }));
</script>

<button onclick={panel.toggle}>{panel.isOpen ? 'Shrink' : 'Expand'}</button>
{#if isThere}<section data-testid="panel" {@attach panel.attach}>Text</section>{/if}
