<script lang="ts">
  import { resolve } from '$app/paths';
  import Contents from '$demo/manual/Contents.svelte';
  import '$demo/manual/prose.css';
  import Search from '$demo/manual/Search.svelte';

  let { data } = $props();

  const neighbours = $derived([
    { rel: 'prev', word: 'Previous', page: data.pages[data.current - 1] },
    { rel: 'next', word: 'Next', page: data.pages[data.current + 1] },
  ]);
</script>

<div class="manual">
  <div class="sidebar">
    <Search />
    <Contents pages={data.pages} current={data.current} headings={data.headings} />
  </div>
  <div>
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- It is this repository's own Markdown. -->
    <article class="prose">{@html data.html}</article>
    <nav aria-label="Previous and next page">
      {#each neighbours as { rel, word, page } (rel)}
        {#if page}
          <a {rel} href={resolve('/(site)/manual/[[name]]', { name: page.name })}>
            <small>{word}</small>
            {page.title}
          </a>
        {/if}
      {/each}
    </nav>
  </div>
</div>

<style>
  .manual {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 2rem 3.5rem;
  }

  .sidebar {
    z-index: 1;
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 1rem 0.5rem;
  }

  @media (width >= 860px) {
    .manual {
      grid-template-columns: 15rem minmax(0, 1fr);
    }

    .sidebar {
      position: sticky;
      top: 1.5rem;
      grid-template: auto minmax(0, 1fr) / 100%;
      max-height: calc(100dvh - 3rem);
    }
  }

  nav {
    display: flex;
    gap: 1rem;
    margin-top: 3.5rem;
    padding-top: 1.25rem;
    border-top: 1px solid var(--line);
  }

  a {
    font-weight: 550;
    text-decoration: none;
  }

  a[rel='next'] {
    margin-inline-start: auto;
    text-align: end;
  }

  small {
    display: block;
    color: var(--muted);
    font-weight: 400;
  }
</style>
