import { isElement, isHidden } from '../dom/tree.js';
import { expect, isObject, type Rule } from '../dom/validate.js';
import { bindMarkup } from './bind-markup.js';
import type { LightboxController, LightboxParameters } from './gallery/types.js';
import type { MarkupGallery } from './viewer-code.js';

const INDEX: Rule = ['a number', (index) => typeof index === 'number' && !Number.isNaN(index)];

/** Opens the pictures in a container, as `lightbox` does, on a page with or without Svelte. */
export function createLightbox(
  container: Element,
  options: LightboxParameters = {},
): LightboxController {
  expect('the container', container, ['an element', isElement]);
  const { withGallery, update, destroy } = bindMarkup(container, options);
  let current = { ...options };
  let isDestroyed = false;
  /** Resolves when the last call has begun. An opening may have to wait for a chunk. */
  let queue: Promise<unknown> | undefined;

  async function call(act: (gallery: MarkupGallery) => unknown): Promise<void> {
    const begun = Promise.resolve(queue).then(() => withGallery(act));
    queue = begun.catch(() => {});
    await begun;
    await withGallery(atRest, () => {});
  }

  /** A viewer that is closed is no reason to fetch its chunk. */
  const callIfOpen = async (act: (gallery: MarkupGallery) => void): Promise<void> =>
    queue || document.querySelector('[data-lightbox-viewer]') ? call(act) : undefined;

  return {
    open(index = 0) {
      expect('the index', index, INDEX);
      return call((gallery) => openAt(gallery, index));
    },
    close: () => callIfOpen((gallery) => void (gallery.open = false)),
    next: () => callIfOpen((gallery) => step(gallery, 1)),
    previous: () => callIfOpen((gallery) => step(gallery, -1)),
    update(changes) {
      expect('options', changes, ['an object', isObject]);
      const next = { ...current, ...changes };
      if (!isDestroyed) update(next);
      current = next;
    },
    destroy() {
      isDestroyed = true;
      destroy();
    },
  };
}

/** Counts the visible slides of all groups; or the hidden ones, if there are no others. */
const openAt = (gallery: MarkupGallery, index: number): unknown =>
  gallery.withSlides((slides) => {
    let list = slides.list({ showsHidden: gallery.open && gallery.opening!.showsHidden });
    if (list.every(isHidden)) list = slides.list({ showsHidden: true });
    const thumbnail = list[Math.max(0, Math.trunc(index))] ?? list.at(-1);
    if (!thumbnail || (gallery.open && gallery.goTo(thumbnail, slides))) return;
    return gallery.show(thumbnail, slides, { showsHidden: list.some(isHidden) });
  });

async function step(gallery: MarkupGallery, by: number): Promise<void> {
  (await gallery.viewer())?.slideBy(by);
}

/** Resolves when the viewer has opened or closed. */
async function atRest(gallery: MarkupGallery): Promise<void> {
  const controller = (await gallery.viewer())?.controller;
  await (gallery.open ? controller?.open() : controller?.close());
}
