<script>
  import { fullpage, FullpageState, FullPageToggle } from 'svelte-fullbleed';

  const state = new FullpageState();
</script>

<div data-testid="around" use:fullpage><FullPageToggle {state} /></div>
<div data-testid="panel" {@attach state.attach}>Text</div>
