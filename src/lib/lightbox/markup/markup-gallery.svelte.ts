import { mount, tick, unmount } from 'svelte';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import { captionCode, diagramCode } from '../copies/loaders.js';
import { deepLinkCode } from '../deep-link/loader.js';
import { findNamed, nameOf, type ItemList } from '../gallery/item-list.js';
import type { MarkupItem } from '../gallery/items.js';
import type { LightboxParameters } from '../gallery/types.js';
import { preloadForOptions } from '../controls/loaders.js';
import type { ViewerSource, ViewerState } from '../viewer/viewer-state.svelte.js';
import { adoptViewerStyles } from '../viewer/viewer-styles.js';
import Viewer from '../viewer/Viewer.svelte';
import { groupOf } from './groups.js';
import { followLink } from './links.js';
import { isClickThrough } from './overlays.js';
import { readItem, RICH_CAPTION } from './read-item.js';
import { openersCode, Slides, type Opening } from './slides.js';
import { MARKUP_CHANGES } from './thumbnail-buttons.js';
import styles from './thumbnail.css?inline';
import { canOpen, OPENER } from './thumbnails.js';

/** A click or a key in the container. */
export interface Activation {
  event: MouseEvent;
  /** The last press of a pointer before it. */
  press?: PointerEvent;
  target: Element;
  /** The thumbnail or the opener that it is on. */
  chosen?: HTMLElement;
}

/** A pointer that has moved further than this since it was pressed was dragging something. */
const DRAG_DISTANCE = 10;

/** A browser sends no click after a finger's drag, and moves that of a tap to the nearest link. */
const endsDrag = ({ event, press }: Activation): boolean =>
  !!press &&
  press.pointerType !== 'touch' &&
  // A click from a key or from a screen reader belongs to no press.
  event.detail > 0 &&
  (event as PointerEvent).pointerType !== '' &&
  Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > DRAG_DISTANCE;

/** Shows the images of a piece of markup in a viewer that it mounts for the occasion. */
export class MarkupGallery implements ViewerSource {
  #root: Element;
  #readOptions: () => LightboxParameters;
  #mounted?: { viewer: ViewerState };
  opening?: Opening & { cover?: Partial<MarkupItem> };
  /** A slide that the address names, and that may yet be added. */
  #pendingName?: string;
  #isDestroyed = false;
  /** It observes only while the viewer is open, or a slide is awaited. */
  #changes = new MutationObserver((records) => {
    const isOwn = ({ target }: MutationRecord) =>
      this.#mounted?.viewer.root.element?.contains(target);
    if (!records.every(isOwn)) this.refresh();
  });
  items = $state.raw<ItemList>([]);
  options = $state.raw<LightboxParameters>({});
  index = $state(0);
  open = $state(false);

  /** It is made when the pointer or focus comes near, and does then what a click need not wait for. */
  constructor(root: Element, readOptions: () => LightboxParameters) {
    this.#root = root;
    this.#readOptions = readOptions;
    adoptStyles(root, styles);
    adoptViewerStyles(document);
    preloadForOptions(readOptions());
    for (const code of this.#look().missingCode()) code.preload();
    if (root.querySelector(RICH_CAPTION)) captionCode.preload();
    if (root.querySelector('svg[data-lightbox-button]')) diagramCode.preload();
  }

  activate(activation: Activation): void {
    const { chosen = this.#findUnder(activation) } = activation;
    if (!chosen) return;
    activation.event.preventDefault();
    if (endsDrag(activation)) return;
    this.withSlides((slides) =>
      chosen.matches(OPENER) ? this.#openFrom(chosen, slides) : this.show(chosen, slides),
    );
  }

  openNamed(name: string): void {
    this.withSlides((slides) => {
      const thumbnail = slides.all[findNamed(slides.ids(), name)];
      this.#pendingName = thumbnail ? undefined : name;
      if (!thumbnail) this.#changes.observe(this.#root, MARKUP_CHANGES);
      else if (!canOpen(thumbnail, this.#readOptions())) return;
      else if (this.open) this.goTo(thumbnail, slides);
      else this.show(thumbnail, slides, { showsHidden: slides.hasOpener && isHidden(thumbnail) });
    });
  }

  /** The viewer, once it has caught up with what was asked of it. */
  async viewer(): Promise<ViewerState | undefined> {
    await tick();
    return this.#mounted?.viewer;
  }

  /** Follows a change of the markup or the options. */
  refresh(): void {
    if (this.#mounted) this.#collect(this.#look());
    else if (this.#pendingName) this.openNamed(this.#pendingName);
  }

  onclosed(): void {
    const mounted = this.#mounted;
    this.#mounted = undefined;
    this.#changes.disconnect();
    if (mounted) unmount(mounted);
  }

  destroy(): void {
    this.#isDestroyed = true;
    this.onclosed();
  }

  #look(): Slides {
    return new Slides(this.#root, this.#readOptions());
  }

  /** Calls `use` at once, unless the markup needs code that has yet to come. */
  withSlides(use: (slides: Slides) => unknown): unknown {
    const slides = this.#look();
    const missing = slides.missingCode();
    if (!missing.length) return use(slides);
    const report = (cause: unknown) =>
      this.#readOptions().onerror?.({ reason: 'load-failed', cause });
    return Promise.all(missing.map((code) => code.load().catch(report))).then(
      () => this.#isDestroyed || use(this.#look()),
    );
  }

  /** The picture under whatever was clicked, if that is only its caption or a hover layer. */
  #findUnder({ event, target }: Activation): HTMLElement | undefined {
    if (!event.detail || this.open) return;
    // The click that ends a selection of the caption's text.
    if (getSelection()?.type === 'Range' && getSelection()!.containsNode(target, true)) return;
    const slides = this.#look();
    return slides.all.findLast(
      (thumbnail) => isClickThrough(target, event, thumbnail) && slides.isSlide(thumbnail),
    );
  }

  #openFrom(opener: HTMLElement, slides: Slides): void {
    const openers = openersCode.module;
    const thumbnail = openers?.slideFor(opener, slides.list({ showsHidden: true }));
    if (!thumbnail) return followLink(opener);
    this.show(thumbnail, slides, {
      showsHidden: true,
      cover: openers!.coverOf(opener, thumbnail),
    });
  }

  /** False if it is not among the slides of the open viewer. */
  goTo(thumbnail: HTMLElement, slides: Slides): boolean {
    const index = this.#collect(slides).indexOf(thumbnail);
    if (index >= 0) this.index = index;
    return index >= 0;
  }

  /** Opens at a thumbnail. */
  async show(
    thumbnail: HTMLElement,
    slides: Slides,
    how?: { showsHidden?: boolean; cover?: Partial<MarkupItem> },
  ): Promise<void> {
    // The viewer reports a failure, when it asks again.
    if (thumbnail.matches('svg')) await diagramCode.load().catch(() => {});
    if (this.#readOptions().deepLink) await deepLinkCode.load().catch(() => {});
    if (this.#isDestroyed) return;
    this.onclosed();
    const first = slides.realPictureOf(thumbnail);
    this.#pendingName = undefined;
    this.opening = { ...how, first, group: groupOf(first) };
    this.index = this.#collect(slides).indexOf(first);
    this.open = true;
    // Anywhere outside a modal dialog, the viewer would be inert.
    const dialog = selfAndAncestors(this.#root).find(
      (node) => node.matches('dialog,[aria-modal=true]') && node.getRootNode() === document,
    );
    this.#mounted = mount(Viewer, { target: dialog ?? document.body, props: { source: this } });
    this.#changes.observe(this.#root, MARKUP_CHANGES);
  }

  #collect(slides: Slides): HTMLElement[] {
    const { first, cover } = this.opening!;
    const { embeds } = (this.options = this.#readOptions());
    const list = slides.list(this.opening);
    const items: MarkupItem[] = [];
    // A thumbnail's markup is read only when its slide is wanted.
    const at = (index: number): MarkupItem | undefined =>
      list[index] &&
      (items[index] ??= { ...readItem(list[index], embeds), ...(list[index] === first && cover) });
    this.items = {
      length: list.length,
      at,
      findIndex: (test) => list.findIndex((_, index) => test(at(index)!)),
      // Numbered among all, so that a deep link means one slide whatever the groups.
      nameOf: (index) => nameOf(slides.ids(), slides.all.indexOf(list[index])),
    };
    return list;
  }
}
