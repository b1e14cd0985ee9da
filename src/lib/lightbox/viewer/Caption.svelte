<!-- @component The current slide's caption: the user's own, a copy of the page's, or plain text. -->
<script lang="ts">
  import { watchSize } from '../../dom/measure.js';
  import type { Undo } from '../../dom/undo.js';
  import type { ViewerState } from '../state/viewer-state.svelte.js';

  let { viewer }: { viewer: ViewerState } = $props();

  // The item is read again at each change of the page, and a link in the copy may have focus.
  const { caption, captionElement } = $derived(viewer.gallery.item);
  const extras = $derived(captionElement ? viewer.extras() : null);

  /** A caption that scrolls is a tab stop, which WebKit does not make it, and starts at its top. */
  function scrollable(element: HTMLElement): Undo | undefined {
    void viewer.gallery.index;
    if (!element.tabIndex) element.scrollTop = 0;
    return watchSize(element, () => {
      if (element.scrollHeight > element.clientHeight + 1) element.tabIndex = 0;
      else element.removeAttribute('tabindex');
    });
  }

  function fill(element: HTMLElement): void {
    if (extras) extras.showCaption(element, captionElement!, viewer.close);
    else element.textContent = caption ?? '';
  }
</script>

{#if viewer.options.caption}
  <div class="fb-caption" data-lightbox-caption {@attach scrollable}>
    {@render viewer.options.caption(viewer.describe())}
  </div>
{:else if extras || (extras === null && caption)}
  <div class="fb-caption fb-copied" data-lightbox-caption {@attach fill} {@attach scrollable}></div>
{/if}
