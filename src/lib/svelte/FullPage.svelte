<!-- @component A box that can grow to fill the window, with a button to do it. -->
<script lang="ts" module>
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { FullpageOptions } from '../core/types.js';
  import type { FullpageEvents } from './action.js';

  export interface FullPageProps
    extends
      FullpageOptions,
      FullpageEvents,
      Omit<HTMLAttributes<HTMLElement>, keyof FullpageOptions | 'children'> {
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
  import { OPTION_RULES } from '../core/controller/options.js';
  import { adoptCornerStyles, manageCorner } from '../core/buttons/corner.js';
  import { setFullpage } from './context.js';
  import { FullpageState } from './fullpage-state.svelte.js';
  import FullPageToggle from './FullPageToggle.svelte';

  let {
    open = $bindable(false),
    as = 'div',
    button,
    exit,
    children,
    onchange,
    ...rest
  }: FullPageProps = $props();

  const pick = (options: boolean): object =>
    Object.fromEntries(
      Reflect.ownKeys(rest)
        .filter((name) => name in OPTION_RULES === options)
        .map((name) => [name, rest[name as keyof typeof rest]]),
    );

  const options: FullpageOptions = $derived(pick(true));
  const hasOwnExit = $derived(!!(exit || button));

  const panel: FullpageState = new FullpageState(() => ({
    ...options,
    open,
    exitButton: options.exitButton ?? !hasOwnExit,
    onchange(change) {
      open = panel.isOpen;
      onchange?.(change);
    },
    onerror(error) {
      open = panel.isOpen;
      options.onerror?.(error);
    },
  }));
  setFullpage(panel);
</script>

<svelte:element
  this={as}
  data-fullpage-root={panel.element ? 'attached' : ''}
  {...pick(false)}
  {@attach adoptCornerStyles}
  {@attach panel.attach}
>
  {#if button !== false || exit}
    <div class="fb-corner" data-fullpage-controls {@attach manageCorner}>
      {#if exit && panel.isOpen}
        {@render exit(panel)}
      {:else if button}
        {@render button(panel)}
      {:else if button !== false && !(panel.isOpen && options.exitButton === false)}
        <FullPageToggle />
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

  /* `core/controls/button.css` has its place while open. */
  .fb-corner {
    position: absolute;
    z-index: 1001;
    inset-block-start: var(--fullpage-button-inset, 8px);
    inset-inline-end: var(--fullpage-button-inset, 8px);
  }

  @media print {
    .fb-corner {
      display: none;
    }
  }
</style>
