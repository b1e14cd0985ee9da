import { adoptStyles } from '../dom/adopt-styles.js';
import { borrowAttributes } from '../dom/attributes.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, isSelector, ofType } from '../dom/validate.js';
import { viewerCode, watchDeepLink } from './loader.js';
import { findThumbnails, linkOf } from './markup/thumbnails.js';
import { LIGHTBOX_RULES } from './options.js';
import styles from './thumbnail.css?inline';
import type { LightboxParameters } from './types.js';
import type { MarkupGallery } from './viewer/index.js';
import type { ActionReturn } from 'svelte/action';

/** Clicks that a lightbox has looked at and hands back to the browser. */
let isFollowing = false;

/** `use:lightbox`: opens an image, or any image in a container, now and later. */
export function lightbox(
  root: Element,
  parameters?: LightboxParameters,
): ActionReturn<LightboxParameters | undefined> {
  let options: LightboxParameters;
  let gallery: MarkupGallery | undefined;
  let isDestroyed = false;
  let unwatchLink: Undo | undefined;
  const buttons = new Map<Element, Undo>();

  /** An image with no link has to be a button, for the keyboard's sake. */
  function syncButtons(): void {
    const unlinked = new Set(
      isDestroyed
        ? []
        : findThumbnails(root, options.selector).filter((element) => !linkOf(element)),
    );
    for (const [element, undo] of buttons) {
      if (unlinked.delete(element as HTMLElement)) continue;
      buttons.delete(element);
      undo();
    }
    for (const element of unlinked)
      buttons.set(element, makeButton(element, options.labels?.view ?? 'View image'));
    gallery?.refresh();
  }

  function withGallery(use: (gallery: MarkupGallery) => void, onfail?: () => void): void {
    const start = (code: NonNullable<typeof viewerCode.module>): void => {
      if (!isDestroyed) use((gallery ??= new code.MarkupGallery(root, () => options)));
    };
    if (viewerCode.module) return start(viewerCode.module);
    viewerCode.load().then(start, (cause) => {
      options.onerror?.({ reason: 'load-failed', cause });
      onfail?.();
    });
  }

  function onactivate(event: MouseEvent & KeyboardEvent): void {
    const target = event.target as Element;
    const isKey = event.type === 'keydown';
    if (isKey && !(/^(Enter| )$/.test(event.key) && buttons.has(target))) return;
    if (isFollowing || event.defaultPrevented || event.button) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const around = target.closest('a[href]');
    const thumbnail = findThumbnails(root, options.selector).find((element) =>
      around ? linkOf(element) === around : element.contains(target),
    );
    if (!thumbnail) return;
    event.preventDefault();
    const follow = (): void => {
      isFollowing = true;
      linkOf(thumbnail)?.click();
      isFollowing = false;
    };
    withGallery((gallery) => gallery.open(thumbnail, follow), follow);
  }

  function update(next: LightboxParameters = {}): void {
    expectOptions(next, {
      ...LIGHTBOX_RULES,
      selector: ['a selector', isSelector],
      group: ofType('boolean'),
    });
    const { deepLink } = next;
    const isNewLink = deepLink !== options?.deepLink;
    options = next;
    syncButtons();
    if (!isNewLink) return;
    unwatchLink?.();
    unwatchLink = deepLink
      ? watchDeepLink(deepLink, (name) => withGallery((gallery) => gallery.openNamed(name)))
      : undefined;
  }

  update(parameters);
  adoptStyles(root, styles);
  const observer = new MutationObserver(syncButtons);
  observer.observe(root, {
    childList: true,
    subtree: true,
    attributeFilter: ['src', 'href', 'data-lightbox-ignore'],
  });
  // On an image, the link around it is what takes focus and clicks.
  const eventRoot = root.closest('a[href]') ?? root;

  return {
    update,
    destroy: undoAll(
      () => {
        isDestroyed = true;
        observer.disconnect();
        unwatchLink?.();
        gallery?.destroy();
        syncButtons();
      },
      ...['click', 'keydown'].map((type) => listen(eventRoot, type, onactivate)),
      ...['pointerover', 'focusin'].map((type) => listen(eventRoot, type, viewerCode.preload)),
    ),
  };
}

/** What the page has set itself is left alone. */
function makeButton(element: HTMLElement, name: string): Undo {
  const wanted = {
    role: 'button',
    tabindex: '0',
    'data-lightbox-button': '',
    ...(element.matches('img:not([alt]),[alt=""]') && { 'aria-label': name }),
  };
  const added = Object.entries(wanted).filter(([attribute]) => !element.hasAttribute(attribute));
  return borrowAttributes(element, Object.fromEntries(added));
}
