<!-- @component A card in a form, with a field or a popup for each use of Escape. -->
<script>
  import { Popover } from 'bits-ui';
  import { fullpage } from 'svelte-fullbleed';
  import { cancelOnce } from './page.js';

  /** False where the page around the card delegates that handler itself. */
  const { delegates = true } = $props();
  let isListOpen = $state(false);

  function onlistkey({ key }) {
    if (key === 'Escape') isListOpen = false;
  }
</script>

{#snippet content()}
  <Popover.Content class="popup"><button>Choice</button></Popover.Content>
{/snippet}

<input id="form" />
<div id="target" {@attach fullpage({ duration: 0 })}>
  <button id="toggle" data-fullpage-toggle>Expand</button>
  <input id="field" />
  <input id="native" {@attach (field) => field.addEventListener('keydown', cancelOnce)} />
  <input id="delegated" onkeydown={delegates ? cancelOnce : undefined} />
  <input id="list" onclick={() => (isListOpen = true)} onkeydown={onlistkey} />
  {#if isListOpen}
    <ul class="popup" role="listbox" style="position: absolute">
      <li role="option" aria-selected="false">Choice</li>
    </ul>
  {/if}
  <Popover.Root>
    <Popover.Trigger id="portalled">Portalled</Popover.Trigger>
    <!-- All that is outside a modal <dialog> is inert. -->
    <Popover.Portal to={document.querySelector('dialog') ?? 'body'}>
      {@render content()}
    </Popover.Portal>
  </Popover.Root>
  <Popover.Root>
    <Popover.Trigger id="inline">Inline</Popover.Trigger>
    {@render content()}
  </Popover.Root>
</div>
