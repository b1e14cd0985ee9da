// All of a lightbox that loads with the page. It needs no Svelte.
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, isSelector, ofType, type Rule } from '../dom/validate.js';
import { deepLinkCode } from './deep-link/loader.js';
import type { LightboxParameters } from './gallery/types.js';
import { viewerCode } from './loader.js';
import { makeButtons } from './markup/thumbnail-buttons.js';
import { linkOf, OPENER, thumbnailAt } from './markup/thumbnails.js';
import { LIGHTBOX_RULES } from './options.js';
import type { MarkupGallery } from './viewer-code.js';

export interface MarkupBinding {
  /** Takes all of the options each time. */
  update(options?: LightboxParameters): void;
  destroy(): void;
  /** Calls `use` once the viewer's code is here, which is at once after the first time. */
  withGallery<Result>(
    use: (gallery: MarkupGallery) => Result,
    onfail?: (cause: unknown) => void,
  ): Result | Promise<Result | void> | void;
}

type Activation = MouseEvent & KeyboardEvent;

const RULES = {
  ...LIGHTBOX_RULES,
  selector: ['a selector', isSelector],
  group: ofType('boolean'),
} satisfies Record<string, Rule>;

/** Whether a click is one that a lightbox has looked at and hands back to the browser. */
let isFollowing = false;

/** A framework that delegates events gives `runHandlers`, to have its handlers run before ours. */
export function bindMarkup(
  root: Element,
  parameters: LightboxParameters = {},
  runHandlers?: (container: EventTarget, type: string) => Undo,
): MarkupBinding {
  expectOptions(parameters, RULES);
  let options: LightboxParameters = {};
  let gallery: MarkupGallery | undefined;
  let isDestroyed = false;
  let unwatchLink: Undo | undefined;
  let lastPress: PointerEvent | undefined;
  const buttons = makeButtons(root, () => options);
  const report = (cause: unknown): void => options.onerror?.({ reason: 'load-failed', cause });

  const withGallery: MarkupBinding['withGallery'] = (use, onfail = report) => {
    const start = (code: NonNullable<typeof viewerCode.module>) =>
      isDestroyed ? undefined : use((gallery ??= new code.MarkupGallery(root, () => options)));
    return viewerCode.module ? start(viewerCode.module) : viewerCode.load().then(start, onfail);
  };

  function onactivate(event: Activation): void {
    const target = event.target as Element;
    const press = lastPress;
    if (event.type === 'keydown' && !(/^(Enter| )$/.test(event.key) && buttons.has(target))) return;
    if (isFollowing || event.defaultPrevented || event.button) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const chosen = target.closest<HTMLElement>(OPENER) ?? thumbnailAt(target, root, options);
    const follow = (): void => followLink(chosen!);
    if (chosen) event.preventDefault();
    withGallery(
      (gallery) => gallery.activate({ event, press, target, chosen, follow }),
      (cause) => {
        if (!chosen) return;
        report(cause);
        follow();
      },
    );
  }

  function update(next: LightboxParameters = {}): void {
    expectOptions(next, RULES);
    const { deepLink } = next;
    const isNewLink = deepLink !== options.deepLink;
    options = next;
    buttons.sync();
    gallery?.refresh();
    if (!isNewLink) return;
    unwatchLink?.();
    const open = (name: string) => withGallery((gallery) => gallery.openNamed(name));
    unwatchLink = deepLink
      ? deepLinkCode.use((code) => code.watchDeepLink(deepLink, open), report)
      : undefined;
  }

  // On an image, the link around it is what takes focus and clicks.
  const lone = root.closest('a[href]') ?? root.closest('img,svg');
  const container = lone?.parentNode ?? root;
  update(parameters);
  return {
    update,
    withGallery,
    destroy: undoAll(
      buttons.stop,
      ...['click', 'keydown'].flatMap((type) => [
        runHandlers?.(container, type),
        listen(container, type, onactivate),
      ]),
      !!lone &&
        listen<Activation>(lone, 'click', (event) => event.cancelBubble && onactivate(event)),
      listen<PointerEvent>(container, 'pointerdown', (event) => (lastPress = event), true),
      ...['pointerover', 'focusin'].map((type) =>
        listen(lone ?? root, type, () => withGallery(ignore, ignore), { once: true }),
      ),
      () => {
        isDestroyed = true;
        unwatchLink?.();
        gallery?.destroy();
      },
    ),
  };
}

const ignore = (): void => {};

function followLink(thumbnail: Element): void {
  isFollowing = true;
  linkOf(thumbnail)?.click();
  isFollowing = false;
}
