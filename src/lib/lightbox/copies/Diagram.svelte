<!-- @component A copy of an inline `<svg>` of the page, which fills its parent. -->
<script lang="ts" module>
  import { measureDiagram } from './measure-diagram.js';

  export { measureDiagram };
</script>

<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { copyDiagram } from './copy-diagram.js';
  import styles from './diagram.css?inline';

  interface Props {
    source: SVGSVGElement;
    /** Closes the viewer. Without it the diagram's links are left out, as in the strip. */
    close?: () => void;
  }

  let { source, close }: Props = $props();

  // The item is read anew at each change of the page, and copying is slow.
  const diagram = $derived(source);

  function fill(element: HTMLElement): void {
    const copy = copyDiagram(diagram, close);
    // The page's rules for every `svg` reach the copy too.
    Object.assign(copy.style, {
      display: 'block',
      width: '100%',
      height: '100%',
      maxWidth: 'none',
      maxHeight: 'none',
      margin: '0',
      padding: '0',
      border: '0',
      background: 'none',
      filter: 'none',
    });
    adoptStyles(element, styles);
    element.replaceChildren(copy);
  }
</script>

<div class="fb-diagram" {@attach fill}></div>
