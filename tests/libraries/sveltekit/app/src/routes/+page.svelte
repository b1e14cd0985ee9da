<script>
  import { enhance } from '$app/forms';
  import { goto, invalidateAll, pushState, replaceState } from '$app/navigation';
  import { page } from '$app/state';
  import { FullPage } from 'svelte-fullbleed';
  import { kitHistory } from 'svelte-fullbleed/kit';

  const { data } = $props();
  const cards = { plain: kitHistory, linked: kitHistory({ param: 'card', value: 'sales' }) };

  function showWeek() {
    const url = new URL(page.url);
    url.searchParams.set('range', 'week');
    goto(url, { state: page.state });
  }
</script>

<output>{data.loads}</output>
<p id="modal">{page.state.modal}</p>
<button id="week" onclick={showWeek}>Week</button>
<a id="deep" href="/?card=sales">Sales</a>
{#each Object.entries(cards) as [id, history] (id)}
  <FullPage {id} {history} duration={50}>
    <button class="reload" onclick={() => invalidateAll()}>Reload</button>
    <form method="POST" action="?/save" use:enhance><button class="save">Save</button></form>
    <button class="push" onclick={() => pushState('', { modal: 'pushed' })}>Push</button>
    <button class="replace" onclick={() => replaceState('', { modal: 'replaced' })}>Replace</button>
    <button class="week" onclick={showWeek}>Week</button>
    <FullPage id="{id}-inner" history={kitHistory} duration={0}>Inner</FullPage>
    <a class="next" href="/next">Next</a>
    <a class="home" href="/">Home</a>
    <a class="note" href="#{id}-note">Note</a>
    <p id="{id}-note">A note</p>
  </FullPage>
{/each}
