<script>
  import { fullpage, lightbox } from 'svelte-fullbleed';

  let { isAttached = true } = $props();
</script>

<div {@attach isAttached && fullpage}><button data-fullpage-toggle>Expand</button></div>
<p {@attach isAttached && lightbox}><img src="/dawn.jpg" alt="Dawn" /></p>
