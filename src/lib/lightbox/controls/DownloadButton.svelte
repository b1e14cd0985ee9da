<!-- @component A link that saves the current slide's file. -->
<script lang="ts">
  import Icon from '../../svelte/Icon.svelte';
  import { diagramUrl } from '../copies/copy-diagram.js';
  import { asString, candidatesOf, requestSettingsOf, safeUrl } from '../gallery/sources.js';
  import type { ViewerState } from '../state/viewer-state.svelte.js';

  let { viewer }: { viewer: ViewerState } = $props();

  const { item } = $derived(viewer.gallery);
  const { download } = $derived(item.given);
  const { diagram } = $derived(item);
  const own: { src?: unknown; name?: unknown } = $derived(
    typeof download === 'string'
      ? { [/\/|\?\w+=/.test(download) ? 'src' : 'name']: download }
      : Object(download),
  );
  const url = $derived(
    safeUrl(asString(own.src)) ??
      (diagram && diagramUrl(diagram)) ??
      (/image|video/.test(item.type) ? candidatesOf(item).at(-1)?.url : undefined),
  );
  // An inlined SVG would be a document, with its scripts, if the link were opened and not saved.
  const href = $derived(
    url?.replace(/^data:[^;,]*(svg|xml)[^;,]*/i, 'data:application/octet-stream'),
  );
</script>

{#if href && download !== false}
  <!-- A file from another origin cannot be made to download, and must not replace the page. -->
  <a
    class="fb-control"
    {href}
    download={asString(own.name) ?? (href === url ? '' : 'image.svg')}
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
