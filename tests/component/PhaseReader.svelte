<script>
  import { getFullpage } from 'svelte-fullbleed';

  const panel = getFullpage();
</script>

<p data-testid="phase">{panel.phase}</p>
