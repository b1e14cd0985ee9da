<script lang="ts">
  import { renderAnswer, writeAnswer } from '$demo/chat/answer';
  import Code from '$demo/Code.svelte';
  import { onMount } from 'svelte';
  import { fullpage, lightbox, type FullpageState } from 'svelte-fullbleed';

  const SNIPPET = `<article
  {@attach fullpage({ selector: 'pre, table', toolbar })}
  {@attach lightbox({ selector: 'img, .mermaid svg' })}
>{@html answer}</article>`;

  // A picture is one token, so that no half of its URL is requested.
  const tokens = writeAnswer().match(/!\[.*?\)|\s*[^\s!]+|\s+/g)!;
  let count = $state(0);
  let isPanel = $state(false);
  let wraps = $state(false);
  let copied = $state(false);
  let timer: ReturnType<typeof setInterval>;

  const isStreaming = $derived(count < tokens.length);
  const answer = $derived(renderAnswer(tokens.slice(0, count).join('')));
  const inset = $derived(isPanel ? '5vh max(16px, 50vw - 480px)' : undefined);

  function stream(): void {
    count = 0;
    timer = setInterval(() => (count += 2) >= tokens.length && finish(), 50);
  }

  function finish(): void {
    clearInterval(timer);
    count = tokens.length;
  }

  async function copy(block: FullpageState): Promise<void> {
    await navigator.clipboard.writeText((block.element as HTMLElement).innerText);
    copied = true;
    setTimeout(() => (copied = false), 1500);
  }

  onMount(() => {
    stream();
    return finish;
  });
</script>

{#snippet toolbar(block: FullpageState)}
  {#if block.element?.matches('pre')}
    <button aria-pressed={wraps} onclick={() => (wraps = !wraps)}>Wrap lines</button>
  {/if}
  <button onclick={() => copy(block)}>{copied ? 'Copied' : 'Copy'}</button>
{/snippet}

<div class="page">
  <h1>A chat</h1>
  <p class="lead">
    The answer is rendered again at every token. Open a block while it is being written: it stays
    open, and keeps growing.
  </p>
  <Code code={SNIPPET} />
  <div class="row">
    <button id="stream" class="button" onclick={isStreaming ? finish : stream}>
      {isStreaming ? 'Skip to the end' : 'Stream it again'}
    </button>
    <button id="panel" class="button" aria-pressed={isPanel} onclick={() => (isPanel = !isPanel)}>
      Open as a panel
    </button>
  </div>

  <p class="question">Which trails are open today, and how is that decided?</p>
  <article
    aria-label="Answer"
    aria-busy={isStreaming}
    class:wraps
    {@attach fullpage({ selector: 'pre, table', toolbar, inset, history: true })}
    {@attach lightbox({ selector: 'img, .mermaid svg' })}
  >
    <!-- eslint-disable-next-line svelte/no-at-html-tags -->
    {@html answer}
  </article>
</div>

<style>
  .page {
    max-width: 44rem;
    margin: auto;
  }

  .row {
    margin-top: 1rem;
  }

  .question {
    width: fit-content;
    max-width: 85%;
    margin: 2.5rem 0 1.5rem auto;
    padding: 0.6rem 1rem;
    border-radius: 18px 18px 4px;
    background: var(--tint);
  }

  article {
    min-height: 60vh;
  }

  article :global {
    pre,
    .scroller {
      margin: 1.5rem 0;
      overflow-x: auto;
      border-radius: 12px;
    }

    pre {
      padding: 1rem;
      color-scheme: dark;
      color: #e6e4ee;
      background: #1f1d2b;
    }

    .comment {
      color: #a09cb5;
    }

    .string {
      color: #9fdcb0;
    }

    .keyword {
      color: #ffab85;
    }

    .scroller {
      border: 1px solid var(--line);
    }

    table {
      width: 100%;
      border-collapse: collapse;
      border-radius: 12px;
      background: var(--card);
      font-size: 0.925rem;
      font-variant-numeric: tabular-nums;
      white-space: nowrap;
    }

    th,
    td {
      padding: 0.6rem 1rem;
    }

    th:not([align]) {
      text-align: start;
    }

    tbody tr {
      border-top: 1px solid var(--line);
    }

    .mermaid {
      text-align: center;
    }

    p:has(> img) {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 0.5rem;
    }

    img {
      width: 100%;
      aspect-ratio: 3 / 2;
      border-radius: 12px;
      object-fit: cover;
    }
  }

  .wraps :global(pre[data-fullpage-box]) {
    white-space: pre-wrap;
  }
</style>
