<script>
  import { Lightbox } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';

  const items = ['One', 'Two', 'Three'].map((alt) => ({ src: `/picture/90x60-${alt}.png`, alt }));
  let index = $state(0);
  let open = $state(false);
</script>

<a id="second" href="?photo=2">The second photo</a>
<output>{open} {index}</output>
<Lightbox {items} bind:index bind:open deepLink="photo" history={kitHistory} duration={0} />
