<!-- @component Fades the controls after a time without input. It renders nothing. -->
<script lang="ts">
  import { adoptStyles } from '../../dom/adopt-styles.js';
  import { listen, undoAll } from '../../dom/undo.js';
  import type { ViewerContext } from '../state/viewer-context.js';
  import styles from './idle.css?inline';

  let { viewer }: { viewer: ViewerContext } = $props();

  const IDLE_TIME = 3000;
  /** A timer that is set for longer fires at once. */
  const LONGEST_TIMER = 2 ** 31 - 1;

  const idle = $derived(viewer.isOpen && (viewer.options.idle ?? viewer.gallery.isPlaying));

  $effect(() => {
    if (!idle) return;
    const time = idle === true ? IDLE_TIME : Math.min(idle, LONGEST_TIMER);
    const { element } = viewer.root;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function wake(): void {
      viewer.isIdle = false;
      clearTimeout(timer);
      timer = setTimeout(() => (viewer.isIdle = true), time);
    }

    adoptStyles(element, styles);
    wake();
    return undoAll(
      () => {
        clearTimeout(timer);
        viewer.isIdle = false;
      },
      // After the slides have heard a press, so that the one which wakes does not also close.
      ...['pointerdown', 'pointermove', 'wheel'].map((type) =>
        listen(element, type, wake, { passive: true }),
      ),
      listen(window, 'keydown', wake, true),
    );
  });
</script>
