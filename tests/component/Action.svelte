<script>
  import { fullpage } from 'svelte-fullbleed';

  let { options, onfullpagechange } = $props();
</script>

<div data-testid="panel" use:fullpage={options} {onfullpagechange}>Text</div>
