<script>
  import { FullPage, FullPageToggle } from 'svelte-fullbleed';
  import PhaseReader from './PhaseReader.svelte';

  let { open = $bindable(false), hasOwnButtons = false, ...rest } = $props();
</script>

{#snippet button({ open })}<button onclick={open}>Mine</button>{/snippet}
{#snippet exit({ close })}<button onclick={close}>Leave</button>{/snippet}

<FullPage data-testid="panel" bind:open {...rest} {...hasOwnButtons ? { button, exit } : {}}>
  {#snippet children({ isOpen })}
    <p>{isOpen ? 'Large' : 'Small'}</p>
    <PhaseReader />
    <FullPageToggle>Deep toggle</FullPageToggle>
  {/snippet}
</FullPage>
<output>{open}</output>
