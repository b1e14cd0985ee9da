<!-- @component Fetches parts of the viewer, and shows each once it has come. -->
<script lang="ts">
  import type { PartCode } from '../controls/loaders.js';
  import type { ViewerContext } from '../state/viewer-context.js';

  let { viewer, codes }: { viewer: ViewerContext; codes: PartCode[] } = $props();

  const parts = $derived(codes.flatMap((code) => viewer.optional.get(code)?.default ?? []));
</script>

{#each parts as Part (Part)}<Part {viewer} />{/each}
