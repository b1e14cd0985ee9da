<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { resolve } from '$app/paths';
  import type { Match } from './search';

  let root: HTMLElement;
  let field: HTMLInputElement;
  let list = $state<HTMLElement>();
  let query = $state('');
  let search = $state<(query: string) => Match[]>();
  let hasFailed = $state(false);
  let loading: Promise<void> | undefined;

  const matches = $derived(search?.(query) ?? []);
  const status = $derived.by(() => {
    if (!query.trim()) return '';
    if (!search) return hasFailed ? 'The search could not be loaded.' : 'Loading…';
    if (!matches.length) return 'Nothing found.';
    return matches.length === 1 ? '1 result' : `${matches.length} results`;
  });

  afterNavigate(({ type }) => type !== 'enter' && clear());

  function clear() {
    query = '';
  }

  async function load() {
    try {
      const [{ createSearch }, entries] = await Promise.all([
        import('./search'),
        fetch(resolve('/manual-index.json')).then((response) => response.json()),
      ]);
      search = createSearch(entries);
    } catch {
      hasFailed = true;
      loading = undefined;
    }
  }

  function loadOnce() {
    loading ??= load();
  }

  function onkeydown(event: KeyboardEvent) {
    const stops: HTMLElement[] = [field, ...(list?.querySelectorAll('a') ?? [])];
    const at = stops.indexOf(event.target as HTMLElement);
    const isShortcut = event.key === '/' && !event.ctrlKey && !event.metaKey && at !== 0;
    if (isShortcut) field.select();
    else if (at < 0 || event.isComposing) return;
    else if (event.key === 'ArrowDown') stops[at + 1]?.focus();
    else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
    else if (event.key === 'Enter' && at === 0) stops[1]?.click();
    else if (event.key === 'Escape') leaveResults();
    else return;
    event.preventDefault();
  }

  function clearIfOutside({ target }: Event) {
    if (!root.contains(target as Node)) clear();
  }

  function leaveResults() {
    field.focus();
    clear();
  }
</script>

<svelte:window {onkeydown} onclick={clearIfOutside} onfocusin={clearIfOutside} />

<div role="search" bind:this={root}>
  <input
    class="field"
    type="search"
    aria-label="Search the manual"
    placeholder="Search the manual"
    autocomplete="off"
    bind:this={field}
    bind:value={query}
    onfocus={loadOnce}
    oninput={loadOnce}
  />
  <div class={['results', status && 'surface']}>
    <p role="status">{status}</p>
    {#if matches.length}
      <ul bind:this={list}>
        {#each matches as { name, title, anchor, heading, excerpt } (`${name}#${anchor}`)}
          <li>
            <a href={resolve(`/(site)/manual/[[name]]#${anchor}`, { name })} onclick={clear}>
              <strong>{heading === title ? title : `${title} › ${heading}`}</strong>
              <span>{excerpt[0]}<mark>{excerpt[1]}</mark>{excerpt[2]}</span>
            </a>
          </li>
        {/each}
      </ul>
    {/if}
  </div>
</div>

<style>
  [role='search'] {
    position: relative;
  }

  input {
    width: 100%;
    min-height: 44px;
    font-size: 1rem;
  }

  .results {
    position: absolute;
    top: calc(100% + 6px);
    width: min(30rem, 100vw - 3rem);
    max-height: 70dvh;
    overflow: auto;
  }

  p,
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  .surface p,
  a {
    padding: 8px 12px;
    color: var(--muted);
    font-size: 0.875rem;
  }

  a {
    display: block;
    border-radius: 8px;
    outline-offset: -2px;
    text-decoration: none;
  }

  a:hover,
  a:focus-visible {
    background: var(--tint);
  }

  strong,
  mark {
    color: var(--text);
    background: none;
    font-weight: 600;
  }

  mark {
    color: var(--accent);
  }

  span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
