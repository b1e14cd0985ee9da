<!-- @component Sets the caption below or beside the picture, and keeps its room. It renders nothing. -->
<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { watchSize } from '../../dom/measuring/measure.js';
  import { undoAll } from '../../dom/undo.js';
  import type { CaptionRoom, ViewerContext } from '../state/viewer-context.js';
  import styles from './caption-room.css?inline';

  let { viewer }: { viewer: ViewerContext } = $props();

  /** Beside the caption, one arrow has a column to itself. The other gets as much. */
  const ARROW_COLUMN = 60;

  function roomOf(place: HTMLElement): CaptionRoom | undefined {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = place;
    if (!offsetWidth || !offsetHeight) return;
    const { scale } = viewer.root;
    // Whether it is beside is for the styles to say, by the window's width.
    const isBeside = offsetWidth < place.parentElement!.offsetWidth - 1;
    if (!isBeside) return { left: 0, right: 0, bottom: viewer.area.height - offsetTop / scale };
    const end = offsetWidth / scale;
    const start = viewer.gallery.count > 1 ? ARROW_COLUMN / scale : 0;
    return { left: offsetLeft ? start : end, right: offsetLeft ? end : start, bottom: 0 };
  }

  $effect(() => {
    const { element } = viewer.root;
    const place = element.querySelector<HTMLElement>('.fb-caption-place')!;
    adoptStyles(element, styles);
    return undoAll(
      () => (viewer.captionRoom = undefined),
      watchSize(place, () => {
        // The pan buttons may squeeze it, and new room would end the zoom.
        if (viewer.isZoomed) return;
        const room = roomOf(place);
        if (JSON.stringify(room) !== JSON.stringify(viewer.captionRoom)) viewer.captionRoom = room;
      }),
    );
  });
</script>
