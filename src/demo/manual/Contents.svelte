<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { resolve } from '$app/paths';

  interface Props {
    pages: { name?: string; title: string }[];
    current: number;
    headings: { id: string; heading: string }[];
  }

  let { pages, current, headings }: Props = $props();

  // Only a narrow window folds the list away.
  let isUnfolded = $state(false);
  const fold = () => (isUnfolded = false);
  afterNavigate(fold);
</script>

<button
  class="button"
  aria-expanded={isUnfolded}
  aria-controls="manual-pages"
  onclick={() => (isUnfolded = !isUnfolded)}
>
  Contents
</button>
<nav id="manual-pages" aria-label="Manual" class={{ unfolded: isUnfolded }}>
  <ul>
    {#each pages as { name, title }, index (name)}
      <li>
        <a
          href={resolve('/(site)/manual/[[name]]', { name })}
          aria-current={index === current ? 'page' : undefined}
        >
          {title}
        </a>
        {#if index === current && headings.length}
          <ul class="headings">
            {#each headings as { id, heading } (id)}
              <li><a href="#{id}" onclick={fold}>{heading}</a></li>
            {/each}
          </ul>
        {/if}
      </li>
    {/each}
  </ul>
</nav>

<style>
  nav {
    grid-column: 1 / -1;
    overflow: auto;
    font-size: 0.925rem;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  a {
    display: block;
    padding: 6px 12px;
    border-radius: 8px;
    outline-offset: -2px;
    color: var(--muted);
    text-decoration: none;
  }

  a:hover {
    color: var(--text);
  }

  a[aria-current] {
    color: var(--text);
    background: var(--tint);
    font-weight: 600;
  }

  .headings {
    margin-block: 6px;
    margin-inline-start: 12px;
    border-inline-start: 1px solid var(--line);
    font-size: 0.85rem;
    line-height: 1.3;
  }

  @media (width < 860px) {
    nav:not(.unfolded) {
      display: none;
    }

    a {
      padding-block: 12px;
    }
  }

  @media (width >= 860px) {
    button {
      display: none;
    }
  }
</style>
