// What the methods of `createLightbox` do to a gallery. The attachment has no use for them.
import { isHidden } from '../../dom/tree.js';
import type { MarkupGallery } from './markup-gallery.svelte.js';

/** Counts the slides in sight, of all groups; or the hidden ones, if there are no others. */
export const openAt = (gallery: MarkupGallery, index: number): unknown =>
  gallery.withSlides((slides) => {
    let list = slides.list({ showsHidden: gallery.open && gallery.opening!.showsHidden });
    if (list.every(isHidden)) list = slides.list({ showsHidden: true });
    const thumbnail = list[Math.max(0, Math.trunc(index))] ?? list.at(-1);
    if (!thumbnail || (gallery.open && gallery.goTo(thumbnail, slides))) return;
    return gallery.show(thumbnail, slides, { showsHidden: list.some(isHidden) });
  });

export async function step(gallery: MarkupGallery, by: number): Promise<void> {
  (await gallery.viewer())?.track.slideBy(by);
}

/** Resolves when the viewer has opened or closed. */
export async function atRest(gallery: MarkupGallery): Promise<void> {
  const controller = (await gallery.viewer())?.layer.controller;
  await (gallery.open ? controller?.open() : controller?.close());
}
