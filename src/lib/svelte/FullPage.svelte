<!-- @component A box that can grow to fill the window, with a button to do it. -->
<script lang="ts" module>
  import { setContext, type Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { FullpageEvents } from './action.js';
  import type { SvelteOptions } from './fullpage-state.svelte.js';

  export interface FullPageProps
    extends
      SvelteOptions,
      FullpageEvents,
      Omit<HTMLAttributes<HTMLElement>, keyof SvelteOptions | 'children'> {
    /** Bindable. @default false */
    open?: boolean;
    /** The tag to render. @default 'div' */
    as?: string;
    /** Replaces the button in the corner, closed and open. `false` leaves it out. */
    button?: Snippet<[FullpageState]> | false;
    /** Replaces the button while open only. */
    exit?: Snippet<[FullpageState]>;
    children?: Snippet<[FullpageState]>;
  }
</script>

<script lang="ts">
  import { adoptCornerStyles, manageCorner } from '../core/buttons/corner.js';
  import { RULES } from './bind-fullpage.js';
  import { CONTEXT_KEY } from './context.js';
  import { FullpageState } from './fullpage-state.svelte.js';
  import FullPageToggle from './FullPageToggle.svelte';

  let {
    open = $bindable(false),
    as = 'div',
    expandButton = true,
    button = expandButton === false ? false : undefined,
    exit,
    children,
    onchange,
    ...rest
  }: FullPageProps = $props();

  const pick = (options: boolean): object =>
    Object.fromEntries(
      Reflect.ownKeys(rest)
        .filter((name) => name in RULES === options)
        .map((name) => [name, rest[name as keyof typeof rest]]),
    );

  const options: SvelteOptions = $derived(pick(true));

  const panel: FullpageState = new FullpageState(() => ({
    ...options,
    open,
    exitButton: options.exitButton ?? !(exit || button),
    onchange(change) {
      open = panel.isOpen;
      onchange?.(change);
    },
    onerror(error) {
      open = panel.isOpen;
      options.onerror?.(error);
    },
  }));
  setContext(CONTEXT_KEY, panel);
</script>

<svelte:element
  this={as}
  data-fullpage-root={panel.element ? 'attached' : ''}
  {...pick(false)}
  {@attach adoptCornerStyles}
  {@attach panel.attach}
>
  {#if button !== false || exit}
    <div
      class="fb-corner"
      data-fullpage-controls
      {@attach (corner) => manageCorner(corner, expandButton === 'overflow')}
    >
      {#if exit && panel.isOpen}
        {@render exit(panel)}
      {:else if button}
        {@render button(panel)}
      {:else if button !== false && !(panel.isOpen && options.exitButton === false)}
        <FullPageToggle data-fullpage-button="expand" />
      {/if}
    </div>
  {/if}
  {@render children?.(panel)}
</svelte:element>

<style>
  /*
   * What `corner.css` says, until that is adopted. The layer has no name: this sheet may load before
   * the page's, and naming one of the page's layers first would change their order.
   */
  @layer {
    :global([data-fullpage-root='']) {
      position: relative;
      isolation: isolate;
    }

    :global([data-fullpage-root='']:has(> [data-fullpage-controls])) {
      min-block-size: 60px;
    }
  }

  /* `core/buttons/corner.css` has its place while open. */
  .fb-corner {
    position: absolute;
    z-index: 1001;
    inset-block-start: var(--fullpage-button-inset, 8px);
    inset-inline-end: var(--fullpage-button-inset, 8px);
  }

  /* The rest of the button's 44 px target. */
  :global(:not([data-fullpage-box])) > .fb-corner:has(> :global([data-fullpage-button])) {
    margin: 8px;
  }

  @media print {
    .fb-corner {
      display: none;
    }
  }
</style>
