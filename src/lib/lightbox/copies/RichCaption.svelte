<!-- @component A `<figcaption>` of the page, with its links, emphasis, line breaks and maths. -->
<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { copyCaption } from './copy-caption.js';
  import styles from './rich-caption.css?inline';

  let { source, close }: { source: Element; close(): void } = $props();

  // The item is read anew at each change of the page, and a link in the copy may have focus.
  const figcaption = $derived(source);

  function fill(element: HTMLElement): void {
    adoptStyles(element, styles);
    element.replaceChildren();
    copyCaption(figcaption, element, close);
    if (!element.textContent!.trim() && !element.querySelector('img,svg'))
      element.replaceChildren();
  }
</script>

<div class="fb-caption fb-rich" data-lightbox-caption {@attach fill}></div>
