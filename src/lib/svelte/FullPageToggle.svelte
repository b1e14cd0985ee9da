<!-- @component A button that toggles the `<FullPage>` around it, or a given `FullpageState`. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { describeToggle, isNearestTarget } from '../core/controller/triggers.js';
  // Not through `labels.ts`, which is in a later chunk: bundlers would split the first load.
  import { labelFor } from '../core/default-labels.js';
  import { EXPAND_ICON, SHRINK_ICON } from '../dom/icons.js';
  import { getFullpage } from './context.js';
  import type { FullpageState } from './fullpage-state.svelte.js';
  import Icon from './Icon.svelte';

  interface Props extends Omit<HTMLButtonAttributes, 'children'> {
    /** What to toggle. @default the nearest `<FullPage>` */
    state?: FullpageState;
    /** Replaces the icon, and then has to name the button. */
    children?: Snippet<[FullpageState]>;
  }

  const inherited = getFullpage();
  let { state = inherited, children, onclick, ...attributes }: Props = $props();

  const panel = $derived.by(() => {
    if (state) return state;
    throw new TypeError(
      'svelte-fullbleed: <FullPageToggle> must be inside a <FullPage>, or be given a "state".',
    );
  });
  const name = $derived(
    children ? undefined : labelFor(panel.options, panel.isOpen ? 'exit' : 'expand'),
  );

  function markAsToggle(button: Element): void {
    const isInside = !!panel.element && isNearestTarget(panel.element, button);
    button.toggleAttribute('data-fullpage-toggle', isInside);
  }
</script>

<button
  type="button"
  aria-label={name}
  title={name}
  aria-expanded={panel.isOpen}
  {@attach markAsToggle}
  {@attach (button) =>
    panel.element && panel.phase.startsWith('clos')
      ? describeToggle(button, panel.element, panel.options.label)
      : undefined}
  onclick={(event) => {
    onclick?.(event);
    if (!event.defaultPrevented) panel.toggle();
  }}
  {...attributes}
  class={[!children && 'fb-icon', attributes.class]}
>
  {#if children}
    {@render children(panel)}
  {:else}
    <Icon path={panel.isOpen ? SHRINK_ICON : EXPAND_ICON} />
  {/if}
</button>

<style>
  :where(.fb-icon) {
    display: inline-grid;
    place-items: center;
    inline-size: 44px;
    block-size: 44px;
    padding: 0;
    border: 1px solid transparent;
    border-radius: 50%;
    color: var(--fullpage-button-color, inherit);
    background: var(--fullpage-button-background, none);
    cursor: pointer;
  }

  /* What `core/buttons/expand-placement.css` says, until that has loaded. It outranks `button.css`. */
  :global(:where(:not([data-fullpage-box]) > [data-fullpage-controls]))
    > .fb-icon:where([data-fullpage-button]) {
    inline-size: 28px;
    block-size: 28px;
    border-radius: 8px;
    box-shadow: none;
  }

  :where(.fb-icon[data-fullpage-button]) {
    display: grid;
    border-color: #8886;
  }

  :where(.fb-icon:hover) {
    background: var(--fullpage-button-background, #8882);
  }

  :where(.fb-icon:focus-visible) {
    outline: 2px solid;
    outline-offset: -4px;
  }
</style>
