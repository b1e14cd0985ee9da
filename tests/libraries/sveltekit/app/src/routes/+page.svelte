<script>
  import { enhance } from '$app/forms';
  import { invalidateAll } from '$app/navigation';
  import { FullPage } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';

  const { data } = $props();
  const cards = { plain: kitHistory, linked: kitHistory({ param: 'card', value: 'sales' }) };
</script>

<output>{data.loads}</output>
<a id="deep" href="/?card=sales">Sales</a>
{#each Object.entries(cards) as [id, history] (id)}
  <FullPage {id} {history} duration={50}>
    <button class="reload" onclick={() => invalidateAll()}>Reload</button>
    <form method="POST" action="?/save" use:enhance><button class="save">Save</button></form>
    <a class="note" href="#{id}-note">Note</a>
    <p id="{id}-note">A note</p>
  </FullPage>
{/each}
