<!-- @component One thumbnail of the strip. -->
<script lang="ts">
  import { fillIn } from '../../core/labels.js';
  import { diagramCode } from '../copies/loaders.js';
  import { requestSettingsOf, safeUrl } from '../gallery/sources.js';
  import { readPageLook } from '../slide/page-look.js';
  import Thumbnail from '../slide/Thumbnail.svelte';
  import type { ViewerContext } from '../state/viewer-context.js';

  let { viewer, index, width }: { viewer: ViewerContext; index: number; width: number } = $props();

  const { gallery, labels } = $derived(viewer);
  const { thumbnail, element, diagram, alt } = $derived(gallery.at(index));
  const isCurrent = $derived(index === gallery.index);
  const source = $derived(safeUrl(thumbnail));
  const Diagram = $derived(diagram && viewer.optional.get(diagramCode)?.default);
  const look = $derived(element && (source || diagram) ? readPageLook(element) : {});
</script>

<!-- Orca does not speak `aria-current` here, but it speaks a description. -->
<button
  type="button"
  style:inset-inline-start="{index * width}px"
  style:background={look.backing}
  style:--picture-background={look.background}
  style:--picture-filter={[look.filter, look.outerFilter].join(' ').trim()}
  tabindex={isCurrent ? 0 : -1}
  aria-current={isCurrent}
  aria-label={alt || fillIn(labels.counter, { index: index + 1, count: gallery.count })}
  title={isCurrent ? labels.current : undefined}
  data-index={index}
  onclick={() => viewer.goTo(index)}
>
  <!-- With no thumbnail, a number: the large files are not fetched for this. -->
  {#if source}
    <Thumbnail src={source} {element} request={requestSettingsOf(element)} maxWidth={width * 4} />
  {:else if Diagram}
    <Diagram source={diagram!} />
  {:else}
    {index + 1}
  {/if}
</button>
