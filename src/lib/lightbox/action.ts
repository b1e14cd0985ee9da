import { on } from 'svelte/events';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, isSelector, ofType, type Rule } from '../dom/validate.js';
import { defineAttachment, type Binding } from '../svelte/attachable.js';
import { deepLinkCode } from './deep-link/loader.js';
import { viewerCode } from './loader.js';
import { makeButtons } from './markup/thumbnail-buttons.js';
import { linkOf, thumbnailAt } from './markup/thumbnails.js';
import { LIGHTBOX_RULES } from './options.js';
import type { LightboxParameters } from './gallery/types.js';
import type { MarkupGallery } from './viewer-code.js';
import type { ActionReturn } from 'svelte/action';

type Activation = MouseEvent & KeyboardEvent;

const RULES = {
  ...LIGHTBOX_RULES,
  selector: ['a selector', isSelector],
  group: ofType('boolean'),
} satisfies Record<string, Rule>;

/** Whether a click is one that a lightbox has looked at and hands back to the browser. */
let isFollowing = false;

/** Opens an image, or any image in a container, now and later: `{@attach lightbox(options)}`, or `use:`. */
export const lightbox = /* @__PURE__ */ defineAttachment<
  LightboxParameters,
  ActionReturn<LightboxParameters | undefined>
>(bindLightbox);

function bindLightbox(
  root: Element,
  parameters: LightboxParameters = {},
): Binding<LightboxParameters> {
  expectOptions(parameters, RULES);
  let options: LightboxParameters = {};
  let gallery: MarkupGallery | undefined;
  let isDestroyed = false;
  let unwatchLink: Undo | undefined;
  const buttons = makeButtons(
    root,
    () => options,
    () => gallery?.refresh(),
  );
  const report = (cause: unknown): void => options.onerror?.({ reason: 'load-failed', cause });

  function withGallery(use?: (gallery: MarkupGallery) => void, onfail?: typeof report): void {
    const start = (code: NonNullable<typeof viewerCode.module>): void => {
      if (isDestroyed) return;
      gallery ??= new code.MarkupGallery(root, () => options);
      use?.(gallery);
    };
    if (viewerCode.module) start(viewerCode.module);
    else viewerCode.load().then(start, (cause) => onfail?.(cause));
  }

  function onactivate(event: Activation): void {
    const target = event.target as Element;
    if (event.type === 'keydown' && !(/^(Enter| )$/.test(event.key) && buttons.has(target))) return;
    if (isFollowing || event.defaultPrevented || event.button) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const thumbnail = thumbnailAt(target, root, options);
    if (!thumbnail) return withGallery((gallery) => gallery.openUnder(target, event));
    event.preventDefault();
    withGallery(
      (gallery) => gallery.open(thumbnail, () => followLink(thumbnail)),
      (cause) => {
        report(cause);
        followLink(thumbnail);
      },
    );
  }

  function update(next: LightboxParameters = {}): void {
    expectOptions(next, RULES);
    const { deepLink } = next;
    const isNewLink = deepLink !== options.deepLink;
    options = next;
    buttons.sync();
    if (!isNewLink) return;
    unwatchLink?.();
    const open = (name: string): void => withGallery((gallery) => gallery.openNamed(name), report);
    unwatchLink = deepLink
      ? deepLinkCode.use((code) => code.watchDeepLink(deepLink, open), report)
      : undefined;
  }

  update(parameters);
  return {
    update,
    destroy: undoAll(
      buttons.stop,
      listenToThumbnails(root, onactivate, () => withGallery()),
      () => {
        isDestroyed = true;
        unwatchLink?.();
        gallery?.destroy();
      },
    ),
  };
}

function followLink(thumbnail: Element): void {
  isFollowing = true;
  linkOf(thumbnail)?.click();
  isFollowing = false;
}

/** Calls `onactivate` after the thumbnails' own handlers, and `onapproach` well before. */
function listenToThumbnails(
  root: Element,
  onactivate: (event: Activation) => void,
  onapproach: () => void,
): Undo {
  // On an image, the link around it is what takes focus and clicks.
  const lone = root.closest('a[href]') ?? root.closest('img,svg');
  const container = lone?.parentNode ?? root;
  return undoAll(
    ...['click', 'keydown'].flatMap((type) => [
      // Svelte runs the delegated handlers inside an element when an event reaches its `on`.
      on(container, type, () => {}),
      listen(container, type, onactivate),
    ]),
    !!lone && listen<Activation>(lone, 'click', (event) => event.cancelBubble && onactivate(event)),
    ...['pointerover', 'focusin'].map((type) =>
      listen(lone ?? root, type, onapproach, { once: true }),
    ),
  );
}
