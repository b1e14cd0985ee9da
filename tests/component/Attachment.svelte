<script>
  import { fullpage } from 'svelte-fullbleed';

  let { options, isAttached = true } = $props();
</script>

<div data-testid="panel" {@attach isAttached && fullpage(options)}>
  <button data-fullpage-toggle>Expand</button>
</div>
