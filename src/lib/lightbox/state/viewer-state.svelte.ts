import { untrack } from 'svelte';
import type { FullpageController, Phase, Stage } from '../../core/types.js';
import type { Lazy } from '../../dom/lazy.js';
import { clamp } from '../../dom/geometry.js';
import { attempt } from '../../dom/undo.js';
import { extrasCode } from '../extras/loader.js';
import { Gallery, type RenderedSlide, type ViewerSource } from '../gallery/gallery.svelte.js';
import { VIEWER_LABELS } from '../gallery/labels.js';
import type { LightboxSlide } from '../gallery/types.js';
import type { AnimatedValue } from '../gestures/animated-value.js';
import type { PanZoom } from '../slide/pan-zoom.svelte.js';
import { ViewerRoot } from './viewer-root.svelte.js';

/** Between one slide and the next, in pixels. */
export const GAP = 24;

/** All that the viewer's components share. Create it while the viewer initialises. */
export class ViewerState {
  source!: ViewerSource;
  gallery: Gallery;
  root = new ViewerRoot();
  controller!: FullpageController;
  /** Moves all slides sideways. */
  track!: AnimatedValue<{ x: number }>;
  backdrop!: AnimatedValue<{ opacity: number }>;
  phase = $state<Phase>('closed');
  isNative = $state(false);
  /** The opening or closing, while it lasts. */
  motion = $state.raw<Stage & { animations: Animation[] }>();
  /** Whether its first frame has been drawn. */
  hasPainted = $state(false);
  hasOpened = $state(false);
  /** The slide that is on the screen. In Svelte's async mode, the gallery may be steps ahead of it. */
  current = $state.raw<PanZoom>();
  /** A tap or a zoom hides them, and they are idle after a time without input. */
  controls = $state<'shown' | 'hidden' | 'idle'>('shown');
  /** Whether the last press was a finger's or a pen's. */
  isTouch = false;
  /** Whether the backdrop is fading under a drag. */
  isDragged = $state(false);
  hasBeenDragged = $state(false);
  extras = this.onDemand(extrasCode);

  labels = $derived({ ...VIEWER_LABELS, ...this.options.labels });
  isZoomed = $derived((this.current?.zoom ?? 1) > 1);
  showsPicture = $derived(this.current?.file.type === 'image');

  constructor(source: ViewerSource) {
    this.source = source;
    const gallery = (this.gallery = new Gallery(source));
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

  get options(): ViewerSource['options'] {
    return this.source.options;
  }

  get panZoom(): PanZoom {
    return this.current!;
  }

  /** Gives a reactive getter that requests a chunk: `undefined` while it loads, `null` if it failed. */
  onDemand<Module>(chunk: Lazy<Module>): () => Module | null | undefined {
    let isSettled = $state(false);
    let request: unknown;
    return () => {
      if (chunk.module) return chunk.module;
      request ??= chunk
        .load()
        .catch((cause) => this.options.onerror?.({ reason: 'load-failed', cause }))
        .finally(() => (isSettled = true));
      return isSettled ? null : undefined;
    };
  }

  thumbnail({ item, index }: Gallery | RenderedSlide = this.gallery): Element | null | undefined {
    return item.element ?? attempt(() => this.source.origin?.(index));
  }

  /** What the user's snippets receive. */
  describe({ item, index, offset } = this.gallery.slideAt(0)): LightboxSlide {
    const { goTo, close, gallery } = this;
    return { item: item.given, index, count: gallery.count, isCurrent: !offset, goTo, close };
  }

  /** Cuts the opening short, before the slide or its angle changes. False if it may not change. */
  beforeChange(): boolean {
    if (this.phase === 'opening') this.motion?.animations.forEach((it) => it.finish());
    return this.source.open;
  }

  /** A side is -1 for the left, and 1 for the right. */
  hasSlide(side: number): boolean {
    return this.gallery.has(side * this.root.direction);
  }

  /** Steps at once, so that two pictures can be compared by flipping between them. */
  switchTo(side: number): boolean {
    const steps = this.hasSlide(side) && this.beforeChange();
    if (steps) this.gallery.step(side * this.root.direction);
    return steps;
  }

  slideTo(side: number, velocity?: number): void {
    if (!this.switchTo(side)) return;
    const pitch = this.root.box.width + GAP;
    const x = this.track.stop().x + side * pitch;
    // Steps in quick succession would outrun the one neighbour that there is.
    this.track.set({ x: clamp(x, -pitch, pitch) });
    this.track.animateTo({ x: 0 }, { speed: velocity && -velocity / x });
  }

  rotate(turns: number): void {
    if (this.beforeChange() && this.showsPicture) this.extras()?.rotateBy(this.panZoom, turns);
  }

  slideBy = (step: number): void => this.slideTo(step * this.root.direction);

  goTo = (index: number): void => void (this.beforeChange() && this.gallery.goTo(index));

  close = (): void => void (this.source.open = false);
}
