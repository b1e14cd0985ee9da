<!-- @component A link that saves the current slide's file. -->
<script lang="ts">
  import Icon from '../../svelte/Icon.svelte';
  import { requestSettingsOf } from '../gallery/sources.js';
  import type { ViewerContext } from '../parts/viewer-context.js';
  import { downloadOf } from './download.js';

  let { viewer }: { viewer: ViewerContext } = $props();

  const { item } = $derived(viewer.gallery);
  const file = $derived(downloadOf(item));
</script>

{#if file}
  <!-- A file from another origin cannot be made to download, and must not replace the page. -->
  <a
    class="fb-control"
    href={file.href}
    download={file.name}
    referrerpolicy={requestSettingsOf(item.element).referrerPolicy}
    target="_blank"
    rel="external noopener"
    aria-label={viewer.labels.download}
    title={viewer.labels.download}
    data-lightbox-control="download"
  >
    <Icon path="M12 4v11M7 11l5 5 5-5M5 20h14" />
  </a>
{/if}
