<script lang="ts">
  import { asset, resolve } from '$app/paths';
  import { page } from '$app/state';

  let { children } = $props();

  const PAGES = [
    ['/manual', 'Manual'],
    ['/app', 'Application'],
    ['/editor', 'Editor'],
    ['/chat', 'Chat'],
    ['/gallery', 'Gallery'],
    ['/article', 'Article'],
    ['/anywhere', 'Anywhere'],
    ['/playground', 'Playground'],
  ] as const;

  const current = $derived(PAGES.find(([path]) => page.route.id?.startsWith(`/(site)${path}`)));
  const title = $derived(page.data.title ?? current?.[1]);
</script>

<svelte:head><title>{title ? `${title} · ` : ''}svelte-fullbleed</title></svelte:head>

<header>
  <a class="home" href={resolve('/')}>
    <img src={asset('/icon.svg')} alt="" width="26" height="26" />svelte-fullbleed
  </a>
  <nav aria-label="Site">
    {#each PAGES as [path, name] (path)}
      <a href={resolve(path)} aria-current={current?.[0] === path ? 'page' : undefined}>{name}</a>
    {/each}
  </nav>
</header>
<main>{@render children()}</main>
<footer>MIT licence. The pictures are painted by a script, and the readings are made up.</footer>

<style>
  header,
  main,
  footer {
    max-width: 76rem;
    margin: auto;
    padding: 1rem clamp(1rem, 4vw, 2rem);
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25rem 2rem;
  }

  main {
    padding-block: clamp(1rem, 4vw, 3rem);
  }

  a {
    color: var(--muted);
    line-height: 44px;
    text-decoration: none;
  }

  a:hover,
  a[aria-current] {
    color: var(--text);
  }

  a[aria-current] {
    text-decoration: underline 2px var(--accent);
    text-underline-offset: 8px;
  }

  .home {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    color: var(--text);
    font-weight: 650;
  }

  nav {
    display: flex;
    flex-wrap: wrap;
    column-gap: 1.4rem;
    font-size: 0.925rem;
  }

  footer {
    padding-block: 2rem;
    color: var(--muted);
    font-size: 0.85rem;
  }
</style>
