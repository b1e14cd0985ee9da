<!-- @component The current slide's caption: the user's own, a copy of the page's, or plain text. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { watchSize } from '../../dom/measuring/measure.js';
  import type { Undo } from '../../dom/undo.js';
  import { captionCode } from '../copies/loaders.js';
  import type { ViewerContext } from '../state/viewer-context.js';

  let { viewer, children }: { viewer: ViewerContext; children?: Snippet } = $props();

  // The item is read anew at each change of the page, and a link in the copy may have focus.
  const { caption, captionElement } = $derived(viewer.gallery.item);
  const rich = $derived(captionElement ? viewer.optional.get(captionCode) : null);

  /** A caption that scrolls is a tab stop, which WebKit does not see to, and starts at its top. */
  function scrollable(element: HTMLElement): Undo | undefined {
    void viewer.gallery.index;
    if (!element.tabIndex) element.scrollTop = 0;
    return watchSize(element, () => {
      if (element.scrollHeight > element.clientHeight + 1) element.tabIndex = 0;
      else element.removeAttribute('tabindex');
    });
  }
</script>

<div class="fb-caption-place">
  {#if children}
    <div class="fb-caption" data-lightbox-caption {@attach scrollable}>{@render children()}</div>
  {:else if rich}
    <div
      class="fb-caption fb-rich"
      data-lightbox-caption
      {@attach scrollable}
      {@attach (element) => rich.showCaption(element, captionElement!, viewer.close)}
    ></div>
  {:else if rich === null && caption}
    <div class="fb-caption" data-lightbox-caption {@attach scrollable}>{caption}</div>
  {/if}
</div>
