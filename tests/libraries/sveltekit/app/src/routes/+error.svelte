<script>
  import { FullPage } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';
</script>

<FullPage id="lost" history={kitHistory} duration={0}>Not found</FullPage>
