import { untrack } from 'svelte';
import { fillIn } from '../../core/labels.js';
import { focusedElement } from '../../dom/tree.js';
import type { Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { ViewerContext } from '../state/viewer-context.js';

/** A screen reader hears only of changes to a region that it knows, and zooming comes in bursts. */
const SETTLING_TIME = 300;
/** Then the words go, so that browsing the viewer does not come upon them a second time. */
const LINGERING_TIME = 2000;

/** Tells a screen reader, through one live region, of each slide, its failure and its zoom. */
export function announce(viewer: ViewerContext, region: HTMLElement): Undo {
  let isListening = $state(false);
  let keep: Undo | undefined;

  function say(phrases: unknown[]): void {
    const text = phrases.filter(Boolean).join(', ');
    if (!text) return;
    region.appendChild(document.createElement('div')).textContent = text;
    keep?.();
    keep = afterTask(() => region.replaceChildren(), LINGERING_TIME);
  }

  $effect(() => {
    const slide = isListening && viewer.current;
    if (!slide) return;
    let zoom = 1;
    let isNew = true;
    region.replaceChildren();
    $effect(() => {
      const { status } = slide.file;
      untrack(() => {
        const problem = (status === 'failed' || status === 'stalled') && viewer.labels[status];
        // In one breath, since Orca would turn two round.
        say([...(isNew && !viewer.gallery.isPlaying ? describeSlide(viewer) : []), problem]);
        isNew = false;
      });
    });
    $effect(() => {
      if (slide.zoom === zoom) return;
      zoom = slide.zoom;
      const percent = Math.round(zoom * 100);
      return afterTask(() => say([fillIn(viewer.labels.zoomed, { percent })]), SETTLING_TIME);
    });
  });

  // As a dialog takes focus, Orca reads its text in place of its name, and ours is about to be said.
  $effect(() => {
    // Not in jsdom, where users' tests look for a caption's links at once.
    const isWithheld = !isListening && !!document.getAnimations;
    for (const part of viewer.root.element.querySelectorAll('.fb-counter,.fb-caption-place'))
      part.ariaHidden = isWithheld ? 'true' : null;
  });

  const stopWaiting = afterTask(() => (isListening = true), SETTLING_TIME);
  return () => {
    stopWaiting();
    keep?.();
  };
}

/** What the picture shows, where it stands in the gallery, and its caption: each of them once. */
function describeSlide({ gallery, root }: ViewerContext): unknown[] {
  const [counter, caption = gallery.item.caption ?? ''] = ['counter', 'caption'].map((part) =>
    root.element.querySelector(`[data-lightbox-${part}]`)?.textContent!.trim(),
  );
  const { alt = '' } = gallery.item;
  // A thumbnail in the strip has the same name, and says it as it takes focus.
  const isSaid = caption.includes(alt) || focusedElement()?.matches('[data-lightbox-strip] *');
  return [!isSaid && alt, counter, caption];
}
