<script>
  import { fullpage } from 'svelte-fullbleed';

  let { title = 'Visitors', class: classes = '', options, children } = $props();
</script>

<section id="target" class="card {classes}" {@attach options ? fullpage(options) : fullpage}>
  <header class="flex items-center justify-between">
    <h2 class="font-semibold">{title}</h2>
    <button class="rounded border px-2 py-1 text-sm" data-fullpage-toggle>Expand</button>
  </header>
  {@render children()}
</section>
