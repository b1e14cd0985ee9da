<script>
  import { enhance } from '$app/forms';
  import { invalidateAll, pushState, replaceState } from '$app/navigation';
  import { page } from '$app/state';
  import { FullPage } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';

  const { data } = $props();
  const cards = { plain: kitHistory, linked: kitHistory({ param: 'card', value: 'sales' }) };
</script>

<output>{data.loads}</output>
<p id="modal">{page.state.modal}</p>
<a id="deep" href="/?card=sales">Sales</a>
{#each Object.entries(cards) as [id, history] (id)}
  <FullPage {id} {history} duration={50}>
    <button class="reload" onclick={() => invalidateAll()}>Reload</button>
    <form method="POST" action="?/save" use:enhance><button class="save">Save</button></form>
    <button class="push" onclick={() => pushState('', { modal: 'pushed' })}>Push</button>
    <button class="replace" onclick={() => replaceState('', { modal: 'replaced' })}>Replace</button>
    <a class="home" href="/">Home</a>
    <a class="note" href="#{id}-note">Note</a>
    <p id="{id}-note">A note</p>
  </FullPage>
{/each}
