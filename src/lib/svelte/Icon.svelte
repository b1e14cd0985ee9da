<script lang="ts">
  import { ICON_ATTRIBUTES } from '../dom/icons.js';

  let { path }: { path: string } = $props();
</script>

<svg {...ICON_ATTRIBUTES}><path d={path} /></svg>
