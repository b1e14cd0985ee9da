<script>
  import { lightbox } from 'svelte-fullbleed';

  let { options } = $props();
</script>

<article {@attach lightbox(options)}>
  <a href="https://example.com/dawn.jpg"><img src="/dawn-small.jpg" alt="Dawn" /></a>
  <img src="/dusk.jpg" alt="Dusk" />
</article>
