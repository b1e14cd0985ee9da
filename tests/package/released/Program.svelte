<!-- Components written against 0.1.0. They have to type-check for good. -->
<script lang="ts">
  import {
    FullPage,
    fullpage,
    FullpageState,
    FullPageToggle,
    FullscreenState,
    getFullpage,
    Lightbox,
    lightbox,
  } from 'svelte-fullbleed';
  import { ITEMS, LIGHTBOX_OPTIONS, OPTIONS } from './program';

  let open = $state(false);
  let index = $state(0);
  let isShowing = $state(false);
  const nearest: FullpageState | undefined = getFullpage();
  const panel = new FullpageState(() => OPTIONS[index]);
  const screen = new FullscreenState(() => panel.element, { navigationUI: 'hide' });
  const actions = [
    ...[panel.open, panel.close, panel.toggle, panel.enterNative, panel.exitNative],
    ...[screen.request, screen.toggle, screen.exit],
  ];
</script>

<div
  use:fullpage={{ open, duration: 0 }}
  onfullpagechange={({ detail }) => detail.phase}
  onfullpageerror={({ detail }) => detail.reason}
></div>

<FullPage bind:open as="section" class="card" {...OPTIONS[0]} onfullpagechange={() => {}}>
  {#snippet children({ phase })}{phase}<FullPageToggle />{/snippet}
  {#snippet button({ toggle, isOpen })}<button onclick={toggle}>{isOpen}</button>{/snippet}
  {#snippet exit({ close })}<button onclick={close}>Close</button>{/snippet}
</FullPage>
<FullPage button={false} />

<section {@attach panel.attach} {@attach screen.attach}>
  {[panel.phase, panel.isOpen, panel.isNative, nearest?.phase].join()}
  {[screen.isActive, screen.element, screen.isSupported, screen.isBrowserFullscreen].join()}
  {screen.error?.reason}
</section>
<FullPageToggle state={panel} class="toggle">Expand</FullPageToggle>
{#each actions as action (action)}<button onclick={action}>Act</button>{/each}

<article use:lightbox={LIGHTBOX_OPTIONS}></article>

<Lightbox items={ITEMS} bind:index bind:open={isShowing} origin={() => null} loop>
  {#snippet caption({ item, index, count })}{item.caption} {index} {count}{/snippet}
  {#snippet toolbar({ goTo })}<button onclick={() => goTo(0)}>First</button>{/snippet}
  {#snippet slide({ isCurrent, close })}<button onclick={close}>{isCurrent}</button>{/snippet}
</Lightbox>
