<script lang="ts">
  import { replaceState } from '$app/navigation';
  import { resolve } from '$app/paths';
  import Code from '$demo/Code.svelte';
  import { listPhotos } from '$demo/photos';
  import ActivationView from '$demo/playground/ActivationView.svelte';
  import Field from '$demo/playground/Field.svelte';
  import { activationOf, toCode, toOptions } from '$demo/playground/recipe';
  import Scrubber from '$demo/playground/Scrubber.svelte';
  import {
    DEFAULTS,
    FIELDS,
    fromQuery,
    NAMES,
    PRESETS,
    toQuery,
    type Settings,
  } from '$demo/playground/settings';
  import { onMount } from 'svelte';
  import { FullPage, fullpage, FullpageState } from 'svelte-fullbleed';

  const [first, ...others] = listPhotos()
    .filter(({ width, height }) => width >= height)
    .slice(0, 7);

  let settings = $state(DEFAULTS);
  let copied = $state('');
  const options = $derived(toOptions($state.snapshot(settings)));
  const code = $derived(toCode(settings));
  const query = $derived(toQuery(settings));
  const scrubbed = new FullpageState(() => ({
    ...options,
    trigger: 'click',
    companions: '#scrubber',
  }));

  const preset = (name: string): Settings => ({ ...DEFAULTS, ...PRESETS[name] });

  onMount(() => (settings = fromQuery(location.search)));

  // Not at once: Safari limits how often the URL may change, and a slider changes it often.
  $effect(() => {
    const search = query && `?${query}`;
    const timer = setTimeout(() => replaceState(resolve(`/playground${search as '?'}`), {}), 200);
    return () => clearTimeout(timer);
  });

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(code);
    copied = code;
  }
</script>

<div class="bench top">
  <div>
    <h1>Playground</h1>
    <p class="lead">
      Choose a preset, change it, and click a picture. Progress moves the first one by hand.
    </p>
  </div>
  <Scrubber subject={scrubbed} />
</div>

<div class="row" role="group" aria-label="Presets">
  {#each Object.keys(PRESETS) as name (name)}
    <button
      class="button"
      aria-pressed={query === toQuery(preset(name))}
      onclick={() => (settings = preset(name))}
    >
      {name}
    </button>
  {/each}
</div>

<div class="bench">
  <div class="pictures">
    <img id="first" src={first.large} alt={first.title} {@attach scrubbed.attach} />
    {#each others as { name, title, large } (name)}
      <img id={name} src={large} alt={title} {@attach fullpage({ ...options, trigger: 'click' })} />
    {/each}
    <FullPage class="card words" id="words" {...options}>
      <h2>A card of text</h2>
      <p class="note">
        Every effect works on a live element too. A warp needs a picture, so this card morphs
        instead.
      </p>
    </FullPage>
  </div>

  <div class="fields">
    {#each NAMES as name (name)}
      {#if FIELDS[name].applies?.(settings) ?? true}
        <Field field={FIELDS[name]} bind:value={settings[name]} />
      {/if}
    {/each}
    {#if settings.effect === 'warp'}<ActivationView activation={activationOf(settings)} />{/if}
  </div>
</div>

<Code {code} />
<p><button class="button" onclick={copy}>{copied === code ? 'Copied' : 'Copy the code'}</button></p>

<style>
  .lead {
    margin-bottom: 0;
  }

  .bench {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.25rem;
    margin: 1.25rem 0;
  }

  .top {
    margin-top: 0;
  }

  .pictures {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    grid-auto-rows: clamp(110px, 13vw, 160px);
    gap: 10px;
  }

  img {
    width: 100%;
    height: 100%;
    border-radius: 14px;
    background: #0a0a0c;
    object-fit: cover;
  }

  .pictures > :global(.words) {
    grid-column: span 2;
  }

  .note {
    margin: 0 20px;
    font-size: 0.9rem;
  }

  .fields {
    display: grid;
    grid-template-columns: 8.5rem minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    padding: 16px;
    border-radius: 16px;
    background: var(--tint);
    font-size: 0.875rem;
  }

  @media (min-width: 900px) {
    .bench {
      grid-template-columns: 1fr 21rem;
    }
  }
</style>
