<script lang="ts">
  let { code }: { code: string } = $props();

  const KINDS = ['comment', 'string', 'ours', 'tag'];
  const TOKEN =
    /((?:\/\/|#) .*|<!--.*?-->)|('[^'\n]*'|"[^"\n]*")|(@attach \w+|use:\w+|data-fullpage-\w+|\bFull[Pp]age\w*|full-page)|((?<=<\/?)[\w-]+|\b(?:import|from|const|new)\b)/;

  // Splitting by four groups gives plain text, then one slot for each kind, and so on.
  const tokens = $derived(
    code.split(TOKEN).map((text, index) => ({ text, kind: KINDS[(index % 5) - 1] })),
  );
</script>

<pre><code
    >{#each tokens as { text, kind }, index (index)}{#if text}<span class={kind}>{text}</span
        >{/if}{/each}</code
  ></pre>

<style>
  pre {
    margin: 0;
    padding: 14px 18px;
    border-radius: 12px;
    background: var(--tint);
    font-size: 0.875rem;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  code {
    line-height: 1.6;
  }

  .comment {
    color: var(--muted);
  }

  .string {
    color: light-dark(#17694a, #7fd8ae);
  }

  .tag {
    color: light-dark(#4743b5, #aeb0ff);
  }

  .ours {
    color: light-dark(#b23208, #ff8a5c);
    font-weight: 700;
  }
</style>
