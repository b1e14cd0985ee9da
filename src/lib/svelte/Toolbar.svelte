<script lang="ts">
  import type { Snippet } from 'svelte';

  let { snippet, state }: { snippet: Snippet<[unknown]>; state: unknown } = $props();
</script>

{@render snippet(state)}
