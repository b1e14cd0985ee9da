<!-- @component A select, a popover, a dialog and a toast. None of them knows of svelte-fullbleed. -->
<script lang="ts">
  import { Dialog, Popover, Select } from 'bits-ui';
  import { toast } from 'svelte-sonner';

  let { place = $bindable(), title = $bindable() }: { place: string; title: string } = $props();

  const PLACES = ['Ember Bay', 'Pine Pass', 'Glacier Ridge'];

  let isOpen = $state({ station: false, alert: false, rename: false });
  let alertBelow = $state(60);

  export function closePopups(): void {
    isOpen = { station: false, alert: false, rename: false };
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    closePopups();
  }
</script>

<Select.Root type="single" bind:value={place} bind:open={isOpen.station}>
  <Select.Trigger class="button" aria-label="Station">{PLACES[+place]} ▾</Select.Trigger>
  <Select.Portal>
    <Select.Content class="surface" align="start" sideOffset={6} aria-label="Station">
      {#each PLACES as name, index (name)}
        <Select.Item class="option" value={`${index}`} label={name}>{name}</Select.Item>
      {/each}
    </Select.Content>
  </Select.Portal>
</Select.Root>

<Popover.Root bind:open={isOpen.alert}>
  <Popover.Trigger class="button">Alert</Popover.Trigger>
  <Popover.Portal>
    <Popover.Content class="surface form" sideOffset={6}>
      <form {onsubmit}>
        <label>Tell me below <input class="field" type="number" bind:value={alertBelow} /></label>
      </form>
    </Popover.Content>
  </Popover.Portal>
</Popover.Root>

<Dialog.Root bind:open={isOpen.rename}>
  <Dialog.Trigger class="button">Rename</Dialog.Trigger>
  <Dialog.Portal>
    <Dialog.Overlay class="dimmer" />
    <Dialog.Content class="surface form centred">
      <Dialog.Title>Rename the report</Dialog.Title>
      <form class="row" {onsubmit}>
        <input class="field" aria-label="Name" bind:value={title} />
        <button class="button primary">Done</button>
      </form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>

<button class="button" onclick={() => toast.success('Report saved')}>Save</button>

<style>
  :global {
    .option {
      padding: 8px 14px;
      border-radius: 8px;
      cursor: pointer;
    }

    .option[data-highlighted] {
      background: var(--tint);
    }

    .surface.form {
      display: grid;
      justify-items: start;
      gap: 12px;
      padding: 20px;
    }

    .dimmer {
      position: fixed;
      z-index: 50;
      inset: 0;
      background: #0008;
    }

    .centred {
      position: fixed;
      top: 50%;
      left: 50%;
      translate: -50% -50%;
    }
  }
</style>
