<script>
  import { FullPage, fullpage } from 'svelte-fullbleed';

  let { kind, onphase } = $props();
  let open = $state(false);

  function onchange({ phase }) {
    open = phase.startsWith('open');
    onphase(phase);
  }

  const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));
</script>

{#snippet toggle()}<button data-fullpage-toggle>Toggle</button>{/snippet}

<svelte:boundary>
  {#if kind === 'attachment'}
    <div {@attach fullpage({ open, onchange })}>{@render toggle()}{await later(open)}</div>
  {:else if kind === 'action'}
    <div use:fullpage={{ open, onchange }}>{@render toggle()}{await later(open)}</div>
  {:else}
    <FullPage open={await later(open)} {onchange}>{@render toggle()}</FullPage>
  {/if}
  {#snippet pending()}Loading{/snippet}
</svelte:boundary>
