import { mount, tick, unmount } from 'svelte';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { isElement, isHidden, selfAndAncestors } from '../../dom/tree.js';
import { listen, type Undo } from '../../dom/undo.js';
import { afterTask } from '../../dom/wait.js';
import type { FindLinked } from '../deep-link/deep-link.js';
import { deepLinkCode } from '../deep-link/loader.js';
import { extrasCode, needsExtras } from '../extras/loader.js';
import type { ViewerSource } from '../gallery/gallery.svelte.js';
import type { ItemList, MarkupItem } from '../gallery/items.js';
import type { LightboxParameters } from '../gallery/types.js';
import { DIALOG } from '../input/presses.js';
import type { ViewerState } from '../state/viewer-state.svelte.js';
import Viewer from '../viewer/Viewer.svelte';
import { followLink, linkOf } from './links.js';
import { isClickThrough } from './overlays.js';
import { groupOf, readItem, RICH_CAPTION } from './read-item.js';
import { adoptViewerStyles } from '../viewer/viewer-styles.js';
import { canOpen, Slides, type Opening } from './slides.js';
import { MARKUP_CHANGES } from './thumbnail-buttons.js';
import { OPENER, thumbnailAt } from './thumbnails.js';

type Context = Map<unknown, unknown>;

/** A pointer that has moved further than this since it was pressed was dragging something. */
const DRAG_DISTANCE = 10;
/** How many milliseconds slides may be missing from new markup: diagrams are drawn a bit later. */
const REDRAW_TIME = 2000;

const ignore = (): void => {};

/** A browser sends no click after a finger's drag, and moves that of a tap to the nearest link. */
const endsDrag = (click: MouseEvent, press?: PointerEvent): boolean =>
  !!press &&
  press.pointerType !== 'touch' &&
  // A click from a key or from a screen reader belongs to no press.
  click.detail > 0 &&
  (click as PointerEvent).pointerType !== '' &&
  Math.hypot(click.x - press.x, click.y - press.y) > DRAG_DISTANCE;

/** Shows the images of a piece of markup, in a viewer that it mounts for each opening. */
export class MarkupGallery implements ViewerSource {
  #root: Element;
  #readOptions: () => LightboxParameters;
  #context?: Context;
  #mounted?: { viewer: ViewerState };
  /** The snapshot that the viewer shows, and its slides. */
  #shown!: { slides: Slides; list: HTMLElement[] };
  #stopWaiting?: Undo;
  #stopListening: Undo;
  /** A slide that the URL names, and that may yet be added. */
  #awaitedLink?: FindLinked;
  #isDestroyed = false;
  /** It observes only while the viewer is open, or a slide is awaited. */
  #changes = new MutationObserver((all) => {
    const viewer = this.#mounted?.viewer.root.element;
    const records = all.filter(({ target }) => !viewer?.contains(target));
    const hasNewNodes = records.some(({ addedNodes }) => [...addedNodes].some(isElement));
    if (records.length) this.refresh(hasNewNodes || undefined);
  });
  opening?: Opening;
  items = $state.raw<ItemList>([]);
  options = $state.raw<LightboxParameters>({});
  index = $state(0);
  open = $state(false);

  /** It is created when the pointer or focus comes near, and does then what a click need not wait for. */
  constructor(root: Element, readOptions: () => LightboxParameters, context?: Context) {
    this.#root = root;
    this.#readOptions = readOptions;
    this.#context = context;
    this.#stopListening = listen(root, 'mousedown', this.#onmousedown, true);
    adoptStyles(root, ':where([data-lightbox-button]){cursor:zoom-in}');
    adoptViewerStyles(document);
    const hasCopies = root.querySelector(`${RICH_CAPTION},svg[data-lightbox-button]`);
    if (hasCopies || needsExtras(readOptions()) || this.#snapshot().needsChunk)
      extrasCode.preload();
  }

  /** Handles a click or a key on `target`. `chosen` is the thumbnail or the opener that it is in. */
  activate(event: MouseEvent, target: Element, chosen?: HTMLElement, press?: PointerEvent): void {
    chosen ??= this.#findUnder(event, target);
    if (!chosen) return;
    if (!chosen.matches(OPENER) && !canOpen(chosen, this.#readOptions()))
      return void (event.defaultPrevented && followLink(chosen));
    event.preventDefault();
    if (endsDrag(event, press)) return;
    this.withSlides((slides) =>
      chosen.matches(OPENER) ? this.#openFrom(chosen, slides) : this.show(chosen, slides),
    );
  }

  /** No click is sent if a token replaces the thumbnail between the press and the release. */
  #onmousedown = (press: PointerEvent): void => {
    const pressed = press.target as Element;
    const onrelease = (event: MouseEvent): void => {
      const target = event.target as Element;
      if (pressed.isConnected || press.button || endsDrag(event, press)) return;
      const chosen = thumbnailAt(target, this.#root, this.#readOptions());
      if (chosen && !linkOf(chosen)) this.activate(event, target, chosen);
    };
    listen(window, 'mouseup', onrelease, { once: true });
  };

  openLinked(find: FindLinked): void {
    this.withSlides((slides) => {
      const thumbnail = slides.all[find(slides.ids())];
      this.#awaitedLink = thumbnail ? undefined : find;
      if (!thumbnail) this.#changes.observe(this.#root, MARKUP_CHANGES);
      else if (!canOpen(thumbnail, this.#readOptions())) return;
      else if (this.open) this.goTo(thumbnail, slides);
      else this.show(thumbnail, slides, { showsHidden: slides.hasOpener && isHidden(thumbnail) });
    });
  }

  /** The viewer, once it has caught up with the changes so far. */
  async viewer(): Promise<ViewerState | undefined> {
    await tick();
    return this.#mounted?.viewer;
  }

  /** Follows a change of the markup or the options. With `hasNewNodes`, more may be about to come. */
  refresh(hasNewNodes = !!this.#stopWaiting): void {
    this.#stopWaiting = void this.#stopWaiting?.();
    if (!this.#mounted) return void (this.#awaitedLink && this.openLinked(this.#awaitedLink));
    const slides = this.#snapshot();
    const { slides: earlier, list } = this.#shown;
    const current = list[this.index];
    const successor = current && slides.successorOf(current, earlier);
    const isIncomplete = !successor || slides.all.length < earlier.all.length;
    if (hasNewNodes && successor !== current && isIncomplete) {
      this.#stopWaiting = afterTask(() => this.refresh(false), REDRAW_TIME);
      return;
    }
    const opening = this.opening!;
    opening.first = slides.successorOf(opening.first, earlier) ?? opening.first;
    this.goTo(successor, slides);
    if (slides.needsChunk) extrasCode.use(() => void this.refresh(), ignore);
  }

  onclosed(): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    this.#stopWaiting = void this.#stopWaiting?.();
    this.#changes.disconnect();
    if (mounted) unmount(mounted);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.#stopListening();
    this.onclosed();
  }

  #snapshot(): Slides {
    return new Slides(this.#root, this.#readOptions());
  }

  /** Calls `use` at once, unless the markup needs a chunk that has yet to load. */
  withSlides(use: (slides: Slides) => unknown): unknown {
    const slides = this.#snapshot();
    if (!slides.needsChunk) return use(slides);
    return extrasCode
      .load()
      .catch((cause) => this.#readOptions().onerror?.({ reason: 'load-failed', cause }))
      .then(() => this.#isDestroyed || use(this.#snapshot()));
  }

  /** The picture under whatever was clicked, if that is only its caption or a hover layer. */
  #findUnder(event: MouseEvent, target: Element): HTMLElement | undefined {
    if (!event.detail || this.open) return;
    // The click that ends a selection of the caption's text.
    if (getSelection()?.type === 'Range' && getSelection()!.containsNode(target, true)) return;
    const slides = this.#snapshot();
    return slides.all.findLast(
      (thumbnail) => isClickThrough(target, event, thumbnail) && slides.isSlide(thumbnail),
    );
  }

  #openFrom(opener: HTMLElement, slides: Slides): void {
    const code = extrasCode.module;
    const thumbnail = code?.slideFor(opener, slides.list({ showsHidden: true }));
    if (!thumbnail) return followLink(opener);
    this.show(thumbnail, slides, { showsHidden: true, cover: code!.coverOf(opener, thumbnail) });
  }

  /** Opens at a thumbnail. */
  async show(thumbnail: HTMLElement, slides: Slides, how?: Partial<Opening>): Promise<void> {
    // The viewer reports a failure, when it requests the chunk again.
    if (thumbnail.matches('svg')) await extrasCode.load().catch(ignore);
    if (this.#readOptions().deepLink) await deepLinkCode.load().catch(ignore);
    if (this.#isDestroyed) return;
    this.onclosed();
    const first = slides.realPictureOf(thumbnail);
    this.#awaitedLink = undefined;
    this.opening = { ...how, first, group: groupOf(first) };
    this.goTo(first, slides);
    this.open = true;
    // Outside a dialog the viewer would be inert, or its presses would close the dialog.
    const dialog = selfAndAncestors(this.#root).find(
      (node) => node.matches(DIALOG) && node.getRootNode() === document,
    );
    const target = dialog ?? document.body;
    this.#mounted = mount(Viewer, { target, props: { source: this }, context: this.#context });
    this.#changes.observe(this.#root, MARKUP_CHANGES);
    // The markup may have been replaced while a chunk loaded.
    if (!first.isConnected) this.refresh(true);
  }

  /** Shows these slides, and goes to a thumbnail. False if it is not one of them. */
  goTo(thumbnail: HTMLElement | undefined, slides: Slides): boolean {
    const { first, cover } = this.opening!;
    const { embeds } = (this.options = this.#readOptions());
    const list = slides.list(this.opening);
    const items: MarkupItem[] = [];
    // A thumbnail's markup is read only when its slide is wanted.
    const at = (index: number): MarkupItem | undefined =>
      list[index] &&
      (items[index] ??= { ...readItem(list[index], embeds), ...(list[index] === first && cover) });
    this.#shown = { slides, list };
    this.items = {
      length: list.length,
      at,
      findIndex: (test) => list.findIndex((_, index) => test(at(index)!)),
      // Numbered among all, so that a deep link means one slide whatever the groups.
      amongAll: (index) => [slides.ids(), slides.all.indexOf(list[index])],
    };
    const index = list.indexOf(thumbnail!);
    if (index >= 0) this.index = index;
    return index >= 0;
  }
}
