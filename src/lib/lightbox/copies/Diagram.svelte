<!-- @component A copy of an inline `<svg>` of the page, which fills its parent and follows redraws. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { boxOf } from '../../dom/measure.js';
  import type { Undo } from '../../dom/undo.js';
  import { isTall, type FileSize } from '../gestures/zoom.js';
  import type { SlideFile } from '../slide/slide-file.svelte.js';
  import { copyDiagram } from './copy-diagram.js';

  interface Props {
    source: SVGSVGElement;
    /** Closes the viewer. Without it the diagram's links are left out, as in the strip. */
    close?: () => void;
    file?: SlideFile;
  }

  let { source, close, file }: Props = $props();

  /** A tall diagram is read by scrolling, at this many times its own size. */
  const READING_SCALE = 1.5;
  /** The page's rules for every `svg` reach the copy too. */
  const RESET = `;display:block;width:100%;height:100%;max-width:none;max-height:none;
    margin:0;padding:0;border:0;background:none;filter:none`;
  const EVERY_CHANGE = { subtree: true, childList: true, attributes: true, characterData: true };

  // The item is read again at each change of the page, and copying is slow.
  const diagram = $derived(source);

  function measure(): FileSize {
    const viewBox = diagram.viewBox.baseVal;
    const keepsRatio = viewBox?.width && diagram.getAttribute('preserveAspectRatio') !== 'none';
    const onPage = boxOf(diagram);
    const { width, height } = keepsRatio ? viewBox : onPage;
    if (!isTall({ width, height }))
      return { width: width || 1, height: height || 1, scalable: true };
    const scale = Math.max(1, onPage.height / height) * READING_SCALE;
    return { width: width * scale, height: height * scale };
  }

  function show(element: HTMLElement): Undo {
    function draw(): void {
      // Outside the document it has no styles to copy.
      if (!diagram.isConnected) return;
      const copy = copyDiagram(diagram, close);
      copy.style.cssText += RESET;
      file?.markReady(measure());
      element.replaceChildren(copy);
    }
    const redraws = new MutationObserver(draw);
    redraws.observe(diagram, EVERY_CHANGE);
    untrack(draw);
    return () => redraws.disconnect();
  }
</script>

<div {@attach show}></div>
