import { untrack } from 'svelte';
import { fillIn } from '../../core/labels.js';
import { focusedElement } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';

/** A screen reader reads only changes to a region that it knows, and zooming comes in bursts. */
export const DELAY = 300;
/** Then the text is removed, so that browsing the viewer does not read it a second time. */
const LIFETIME = 2000;

/** Announces the current slide, its failure and its zoom. One region keeps the order. */
export function announceSlide(region: HTMLElement, viewer: ViewerState): Undo {
  const slide = viewer.panZoom;
  let cancelRemoval: Undo | undefined;
  let zoom = 1;
  let isNew = true;

  function say(...phrases: unknown[]): void {
    const text = phrases.filter(Boolean).join(', ');
    if (!text) return;
    region.appendChild(document.createElement('div')).textContent = text;
    cancelRemoval?.();
    cancelRemoval = afterTask(() => region.replaceChildren(), LIFETIME);
  }

  region.replaceChildren();
  $effect(() => {
    const { status } = slide.file;
    untrack(() => {
      const problem = (status === 'failed' || status === 'stalled') && viewer.labels[status];
      // Send one message: Orca reads two in reverse order.
      say(...(isNew && !viewer.gallery.isPlaying ? describeSlide(viewer) : []), problem);
      isNew = false;
    });
  });
  $effect(() => {
    if (slide.zoom === zoom) return;
    zoom = slide.zoom;
    const percent = Math.round(zoom * 100);
    return afterTask(() => say(fillIn(viewer.labels.zoomed, { percent })), DELAY);
  });
  return () => cancelRemoval?.();
}

/** The picture's alt text, its number and its caption: each of them once. */
function describeSlide({ gallery, root }: ViewerState): unknown[] {
  const [counter, caption = gallery.item.caption ?? ''] = ['counter', 'caption'].map((name) =>
    root.element.querySelector(`[data-lightbox-${name}]`)?.textContent!.trim(),
  );
  const { alt = '' } = gallery.item;
  // A thumbnail in the strip has the same name, which is read as it takes focus.
  const isSaid = caption.includes(alt) || focusedElement()?.matches('[data-lightbox-strip] *');
  return [!isSaid && alt, counter, caption];
}
