<script>
  import { fullpage } from 'svelte-fullbleed';
  import Card from './Card.svelte';

  let { options, isAttached = true } = $props();
</script>

<Card data-testid="panel" {@attach isAttached ? fullpage({ ...options }) : () => {}}>
  <button data-fullpage-toggle>Expand</button>
</Card>
