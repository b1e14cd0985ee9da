<!-- @component A small picture. If its URL no longer works, it draws the page's pixels. -->
<script lang="ts">
  import { naturalSize } from '../../core/motion/unfold.js';
  import { requestSettingsOf } from '../gallery/sources.js';

  interface Props {
    src: string;
    /** The same picture on the page. */
    element: Element | null | undefined;
    alt?: string;
    /** Whether the opening and closing take this for the slide's picture. */
    isPicture?: boolean;
    /** More pixels across than this are not worth keeping. */
    maxWidth?: number;
    onload?: (image: Element) => void;
  }

  let { src, element, alt = '', isPicture, maxWidth = Infinity, onload }: Props = $props();

  const request = $derived(requestSettingsOf(element));
  let brokenSrc = $state<string>();
  const size = $derived(brokenSrc === src && element && naturalSize(element));

  function draw(canvas: HTMLCanvasElement): void {
    if (!size) return;
    canvas.width = Math.min(maxWidth, size.width);
    canvas.height = (canvas.width * size.height) / size.width;
    canvas
      .getContext('2d')!
      .drawImage(element as HTMLImageElement, 0, 0, canvas.width, canvas.height);
  }
</script>

{#if size}
  <canvas data-fullpage-picture={isPicture ? '' : undefined} {@attach draw}>{alt}</canvas>
{:else}
  <img
    crossorigin={request.crossOrigin}
    referrerpolicy={request.referrerPolicy}
    {src}
    {alt}
    decoding="sync"
    draggable="false"
    data-fullpage-picture={isPicture ? '' : undefined}
    onload={({ currentTarget }) => onload?.(currentTarget)}
    onerror={() => (brokenSrc = src)}
  />
{/if}
