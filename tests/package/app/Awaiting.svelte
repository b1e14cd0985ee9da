<script>
  import { FullPage, fullpage } from 'svelte-fullbleed';

  let { label, onchange } = $props();
  let open = $state(false);
  let isOpen = $state(false);

  function follow(change) {
    isOpen = change.phase.startsWith('open');
    onchange(change);
  }

  const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));
</script>

<svelte:boundary>
  <section
    data-testid="Attached"
    {@attach fullpage({
      label,
      onchange: follow,
      get open() {
        return isOpen;
      },
    })}
  >
    <button data-fullpage-toggle>Attached</button>
    <h2>{await later(label)}</h2>
    {await later(isOpen ? 'Large' : 'Small')}
  </section>
  <FullPage data-testid="Expand" bind:open {onchange} label="{label} too">
    {await later(open ? 'Large' : 'Small')}
  </FullPage>
  <output>{open || isOpen}</output>
  {#snippet pending()}Loading{/snippet}
</svelte:boundary>
