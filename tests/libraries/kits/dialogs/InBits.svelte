<script>
  import { Dialog } from 'bits-ui';
  import Card from './Card.svelte';
</script>

<Dialog.Root open>
  <Dialog.Portal>
    <Dialog.Overlay class="backdrop" />
    <Dialog.Content class="centred"><Card /></Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
