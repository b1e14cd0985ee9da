<script>
  import { FullPage } from 'svelte-fullbleed';

  let { block } = $props();
  let open = $state(false);
  let version = $state(0);
  let isThere = $state(true);
  let promise = $state.raw();
  let arrive;

  export function takeAway() {
    isThere = false;
    promise = new Promise((resolve) => (arrive = resolve));
  }

  export function bringBack() {
    isThere = true;
    arrive();
  }

  export const replace = () => version++;
  export const setOpen = (value) => (open = value);

  function content() {
    if (block === 'boundary' && !isThere) throw new Error('The content failed.');
    return 'Text';
  }
</script>

{#snippet card()}
  <FullPage data-testid="panel" data-version={version} bind:open>{content()}</FullPage>
{/snippet}

{#if block === 'key'}
  {#key version}{@render card()}{/key}
{:else if block === 'await'}
  {#await promise}Loading{:then}{@render card()}{/await}
{:else if block === 'boundary'}
  <svelte:boundary>
    {@render card()}
    {#snippet failed(error, reset)}<p>{error.message}</p>
      <button onclick={reset}>Retry</button>{/snippet}
  </svelte:boundary>
{:else if isThere}
  {@render card()}
{/if}
<output>{open}</output>
