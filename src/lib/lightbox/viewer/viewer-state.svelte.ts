import { untrack } from 'svelte';
import type { Phase } from '../../core/types.js';
import { attempt, undoAll, type Undo } from '../../dom/undo.js';
import { Gallery, type GallerySource, type RenderedSlide } from '../gallery/gallery.svelte.js';
import { nameOf } from '../gallery/item-list.js';
import type { LightboxOptions } from '../gallery/types.js';
import { watchKeys } from './keys.js';
import { PointerInput } from '../gestures/pointer.js';
import { watchWheel } from '../gestures/wheel.js';
import type { MovingParts } from '../gestures/drags.js';
import { VIEWER_LABELS } from '../state/labels.js';
import { OptionalCode } from '../state/optional-code.svelte.js';
import type { SlideState } from '../slide/slide-state.svelte.js';
import type { CaptionRoom, ViewerContext } from '../state/viewer-context.js';
import { SlideTrack } from './slide-track.js';
import { ViewerLayer } from './viewer-layer.svelte.js';
import { ViewerRoot } from './viewer-root.svelte.js';

/** What a viewer shows. It writes `index` and `open` back. */
export interface ViewerSource extends GallerySource {
  open: boolean;
  origin?(index: number): Element | null | undefined;
  onclosed(): void;
}

const STRIP_HEIGHT = 72;

/** All that the viewer's parts share. Create it while the viewer initialises. */
export class ViewerState implements ViewerContext {
  #source!: ViewerSource;
  root = new ViewerRoot();
  optional = new OptionalCode((cause) => this.options.onerror?.({ reason: 'load-failed', cause }));
  gallery!: Gallery;
  layer: ViewerLayer;
  track!: SlideTrack;
  /** The slide that is on the screen. In Svelte's async mode, the gallery may be steps ahead of it. */
  current = $state.raw<SlideState>();
  captionRoom = $state.raw<CaptionRoom>();
  hidesControls = $state(false);
  isDragged = $state(false);
  hasBeenDragged = $state(false);
  isIdle = $state(false);

  labels = $derived({ ...VIEWER_LABELS, ...this.options.labels });
  stripHeight = $derived.by(() =>
    this.options.thumbnails && this.gallery.count > 1 ? STRIP_HEIGHT : 0,
  );
  area = $derived({
    ...this.root.box,
    height: this.root.box.height - this.stripHeight / this.root.scale,
  });
  isZoomed = $derived((this.current?.zoom ?? 1) > 1);

  constructor(source: ViewerSource) {
    this.#source = source;
    const gallery = (this.gallery = new Gallery(source));
    this.layer = new ViewerLayer(this);
    $effect(() => {
      const { index } = gallery;
      // Another slide may come to the same index.
      void gallery.identity;
      untrack(() => attempt(() => this.options.onslide?.({ item: gallery.item.given, index })));
    });
  }

  get options(): LightboxOptions {
    return this.#source.options;
  }

  get parts(): MovingParts {
    return this.track.parts;
  }

  get isOpen(): boolean {
    return this.layer.phase === 'open';
  }

  get showsPicture(): boolean {
    return this.current?.file.type === 'image';
  }

  /** Call this before the layer opens. */
  attach(element: HTMLElement, track: HTMLElement, backdrop: HTMLElement): Undo {
    const surface = track.parentElement!;
    this.track = new SlideTrack(this, track, backdrop);
    return undoAll(
      this.root.attach(element, this.close),
      new PointerInput(surface, this).stop,
      watchWheel(surface, this),
      watchKeys(element, this),
    );
  }

  thumbnail(
    { item, index }: Pick<RenderedSlide, 'item' | 'index'> = this.gallery,
  ): Element | null | undefined {
    return item.element ?? attempt(() => this.#source.origin?.(index));
  }

  slideName = (): string => {
    const { items } = this.#source;
    const { index } = this.gallery;
    return items.nameOf?.(index) ?? nameOf(items, index);
  };

  isWanted(): boolean {
    return this.#source.open && this.gallery.count > 0;
  }

  isOnTop(): boolean {
    return this.layer.isOnTop();
  }

  beforeChange(): boolean {
    this.layer.finishOpening();
    return this.#source.open;
  }

  goTo = (index: number): void => {
    if (this.beforeChange()) this.gallery.goTo(index);
  };

  close = (): void => {
    this.#source.open = false;
  };

  toggleControls = (): void => {
    this.hidesControls = !this.hidesControls;
  };

  ongesturestart(): void {
    this.gallery.isPlaying = false;
    this.hasBeenDragged = true;
    this.layer.interrupt();
  }

  onphase(phase: Phase): void {
    this.#source.open = phase === 'opening' || phase === 'open';
    if (phase === 'closed') this.#source.onclosed();
    if (phase !== 'opening') return;
    this.root.cancelZoom();
    this.root.measure();
  }
}
