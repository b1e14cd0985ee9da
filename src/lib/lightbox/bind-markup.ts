// All of a lightbox that loads with the page. It needs no Svelte.
import { boolean } from '../core/controller/common-options.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, isSelector, type Rule } from '../dom/validate.js';
import type { LightboxParameters } from './gallery/types.js';
import { followLink } from './markup/links.js';
import { makeButtons } from './markup/thumbnail-buttons.js';
import { OPENER, thumbnailAt } from './markup/thumbnails.js';
import { LIGHTBOX_RULES } from './options.js';
import type { MarkupGallery } from './viewer-code.js';

export interface MarkupBinding {
  /** Takes all of the options each time. */
  update(options?: LightboxParameters): void;
  destroy(): void;
  /** Calls `use` with the gallery: at once, or when the viewer's chunk has loaded. */
  withGallery(use: (gallery: MarkupGallery) => unknown, onfail?: (cause: unknown) => void): unknown;
}

type Activation = MouseEvent & KeyboardEvent;

const RULES = {
  ...LIGHTBOX_RULES,
  selector: ['a selector', isSelector],
  group: boolean,
} satisfies Record<string, Rule>;

/** Svelte gives its `on`, which runs the delegated handlers inside an element before our listener. */
export function bindMarkup(
  root: Element,
  parameters: LightboxParameters = {},
  on?: (container: EventTarget, type: string, listener: () => void) => Undo,
  context?: Map<unknown, unknown>,
): MarkupBinding {
  expectOptions(parameters, RULES);
  let options: LightboxParameters = {};
  let gallery: MarkupGallery | undefined;
  let isDestroyed = false;
  let unwatchLink: Undo | undefined;
  let lastPress: PointerEvent | undefined;
  const buttons = makeButtons(root, () => options);
  const report = (cause: unknown): void => options.onerror?.({ reason: 'load-failed', cause });

  function withGallery(use: (gallery: MarkupGallery) => unknown, onfail = report): unknown {
    if (gallery) return use(gallery);
    // Vite gives `undefined` for a missing chunk, if the page cancels `vite:preloadError`.
    return import('./viewer-code.js')
      .then((code) => code.MarkupGallery)
      .then((Gallery) => isDestroyed || (gallery ??= new Gallery(root, () => options, context)))
      .then(() => gallery && use(gallery), onfail);
  }

  function onactivate(event: Activation): void {
    const target = event.target as Element;
    const isButtonKey = /^(Enter| )$/.test(event.key) && target.matches('[data-lightbox-button]');
    if (event.type === 'keydown' && !isButtonKey) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    if (event.defaultPrevented || event.button) return;
    const chosen = target.closest<HTMLElement>(OPENER) ?? thumbnailAt(target, root, options);
    // The gallery does this itself, but would come too late if its chunk has yet to load.
    if (chosen && !gallery) event.preventDefault();
    withGallery(
      (gallery) => gallery.activate(event, target, chosen, lastPress),
      (cause) => {
        if (!chosen) return;
        report(cause);
        followLink(chosen);
      },
    );
  }

  function update(next: LightboxParameters = {}): void {
    expectOptions(next, RULES);
    const { deepLink } = next;
    const isNewLink = deepLink !== options.deepLink || !next.history !== !options.history;
    options = next;
    buttons.sync();
    gallery?.refresh();
    if (!isNewLink) return;
    unwatchLink?.();
    if (!deepLink && !next.history) return;
    import('./deep-link/deep-link.js')
      .then((code) => {
        if (isDestroyed || deepLink !== options.deepLink) return;
        unwatchLink?.();
        unwatchLink = code.watchDeepLink(deepLink, (find) =>
          withGallery((gallery) => gallery.openLinked(find)),
        );
      })
      .catch(report);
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
        on?.(container, type, ignore),
        listen(container, type, onactivate),
      ]),
      lone && listen<Activation>(lone, 'click', (event) => event.cancelBubble && onactivate(event)),
      listen<PointerEvent>(container, 'pointerdown', (event) => (lastPress = event), true),
      ...['pointerover', 'focusin'].map((type) =>
        listen(lone ?? root, type, () => withGallery(ignore, ignore), { once: true }),
      ),
      () => {
        isDestroyed = true;
        unwatchLink?.();
        gallery = void gallery?.destroy();
      },
    ),
  };
}

const ignore = (): void => {};
