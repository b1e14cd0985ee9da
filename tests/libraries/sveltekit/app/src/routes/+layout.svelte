<script>
  import { beforeNavigate } from '$app/navigation';
  import { FullPage } from 'svelte-fullbleed';

  const { children } = $props();

  beforeNavigate(({ type }) => (window.navigations ??= []).push(type));
</script>

{@render children()}
<div style:height="1400px"></div>
<FullPage id="player" duration={0}><a id="away" href="/next">Next</a></FullPage>
<div style:height="2000px"></div>
