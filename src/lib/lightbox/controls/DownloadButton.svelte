<!-- @component A link that saves the current slide's file. -->
<script lang="ts">
  import { requestSettingsOf } from '../gallery/sources.js';
  import Button from './Button.svelte';
  import type { ViewerContext } from '../state/viewer-context.js';
  import { downloadOf } from './download.js';

  let { viewer }: { viewer: ViewerContext } = $props();

  const { item } = $derived(viewer.gallery);
  const file = $derived(downloadOf(item));
</script>

{#if file}
  <!-- A file from another origin cannot be made to download, and must not replace the page. -->
  <Button
    name="download"
    label={viewer.labels.download}
    icon="M12 4v11M7 11l5 5 5-5M5 20h14"
    link={{
      href: file.href,
      download: file.name,
      referrerpolicy: requestSettingsOf(item.element).referrerPolicy,
      target: '_blank',
      rel: 'external noopener',
    }}
  />
{/if}
