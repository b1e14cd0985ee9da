import { untrack, type Snippet } from 'svelte';
import type { Phase } from '../../core/types.js';
import { attempt, undoAll, type Undo } from '../../dom/undo.js';
import { Gallery, type GallerySource, type RenderedSlide } from '../gallery/gallery.svelte.js';
import { nameOf } from '../gallery/item-list.js';
import { VIEWER_LABELS } from '../gallery/labels.js';
import type { LightboxItem, LightboxOptions, LightboxSlide } from '../gallery/types.js';
import { AnimatedValue } from '../gestures/animated-value.js';
import type { GestureHost } from '../gestures/drags.js';
import type { PanZoom } from '../gestures/pan-zoom.js';
import { watchPointer } from '../gestures/pointer.js';
import { containPresses } from '../gestures/presses.js';
import { watchWheel } from '../gestures/wheel.js';
import type { SlideState } from '../slide/slide-state.svelte.js';
import { Chunks } from './chunks.svelte.js';
import { watchKeys } from './keys.js';
import { SlideTrack } from './slide-track.js';
import { ViewerLayer } from './viewer-layer.svelte.js';
import { ViewerRoot } from './viewer-root.svelte.js';

export interface LightboxSnippets<Item = LightboxItem> {
  /** Replaces the caption. */
  caption?: Snippet<[LightboxSlide<Item>]>;
  /** Adds to the toolbar. */
  toolbar?: Snippet<[LightboxSlide<Item>]>;
  /** Renders the items whose `type` is `'custom'`. */
  slide?: Snippet<[LightboxSlide<Item>]>;
}

/** What a viewer shows. It writes `index` and `open` back. */
export interface ViewerSource extends GallerySource {
  readonly options: LightboxOptions & LightboxSnippets;
  open: boolean;
  origin?(index: number): Element | null | undefined;
  onclosed(): void;
}

/** All that the viewer's components share. Create it while the viewer initialises. */
export class ViewerState implements GestureHost {
  #source!: ViewerSource;
  root = new ViewerRoot();
  chunks = new Chunks((cause) => this.options.onerror?.({ reason: 'load-failed', cause }));
  gallery: Gallery;
  layer: ViewerLayer;
  track!: SlideTrack;
  backdrop!: GestureHost['backdrop'];
  /** The slide that is on the screen. In Svelte's async mode, the gallery may be steps ahead of it. */
  current = $state.raw<SlideState>();
  controls = $state<GestureHost['controls']>('shown');
  isTouch = false;
  /** Whether the backdrop is fading under a drag. */
  isDragged = $state(false);
  hasBeenDragged = $state(false);
  /** Set with the `rotate` option. */
  rotateBy?: (turns: number) => void;

  labels = $derived({ ...VIEWER_LABELS, ...this.options.labels });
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
    // On a touch screen a zoomed picture has the screen to itself.
    $effect(() => {
      this.controls = this.isZoomed && this.isTouch ? 'hidden' : 'shown';
    });
  }

  get options(): LightboxOptions {
    return this.#source.options;
  }

  get panZoom(): PanZoom {
    return this.current!.panZoom;
  }

  get isOpen(): boolean {
    return this.layer.phase === 'open';
  }

  get isWanted(): boolean {
    return this.#source.open && this.gallery.count > 0;
  }

  get showsPicture(): boolean {
    return this.current?.file.type === 'image';
  }

  /** Call this before the layer opens. */
  attach(element: HTMLElement, track: HTMLElement, backdrop: HTMLElement): Undo {
    const surface = track.parentElement!;
    this.track = new SlideTrack(this, track);
    this.backdrop = new AnimatedValue(backdrop, { opacity: 1 }, ({ opacity }) => {
      this.isDragged = opacity < 1;
      return { opacity };
    });
    return undoAll(
      this.root.attach(element, this.close),
      watchPointer(element, surface, this),
      containPresses(element, this),
      watchWheel(surface, this),
      watchKeys(element, this),
    );
  }

  thumbnail(
    { item, index }: Pick<RenderedSlide, 'item' | 'index'> = this.gallery,
  ): Element | null | undefined {
    return item.element ?? attempt(() => this.#source.origin?.(index));
  }

  /** What a deep link calls the current slide. */
  slideName = (): string => {
    const { items } = this.#source;
    const { index } = this.gallery;
    return items.nameOf?.(index) ?? nameOf(items, index);
  };

  /** Call this before the slide or its angle changes. False if it may not. */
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

  ongesturestart(): void {
    this.gallery.isPlaying = false;
    this.hasBeenDragged = true;
    this.layer.interrupt();
  }

  onphase(phase: Phase): void {
    this.#source.open = phase === 'opening' || phase === 'open';
    if (phase === 'closed') this.#source.onclosed();
    if (phase !== 'opening') return;
    const { root, panZoom } = this;
    root.cancelZoom();
    root.measure();
    // Now, since the slide's own effect would run after the animation has been planned.
    if (panZoom.area !== root.room) panZoom.resize(this.current!.file.size, root.room);
  }
}
