import { naturalSize } from '../../core/motion/picture.js';
import { prefersReducedMotion } from '../../dom/measuring/measure.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { ViewerItem } from '../gallery/items.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { FileSize } from '../gestures/zoom.js';
import {
  candidatesOf,
  chooseCandidate,
  requestSettingsOf,
  safeUrl,
  type Candidate,
} from '../gallery/sources.js';
import { measureImage } from './measure-image.js';

/** After this many milliseconds a file counts as stalled, though it may still come. */
const STALL_TIMEOUT = 10_000;

export interface SlideFileHost {
  readonly options: LightboxOptions;
  readonly root: { scale: number };
}

/** One slide's file: which to fetch, how far that has come, and what is known of its size. */
export class SlideFile {
  #candidates: Candidate[];
  /** The pixels across that a density of `1x` stands for, once a file has told. */
  #pixelsPerDensity?: number;
  #neededWidth = 0;
  #thumbnail: HTMLImageElement | null | undefined;
  #measured = $state.raw<FileSize>();
  #guess = $state.raw<FileSize>({ width: 16, height: 9, scalable: true });
  #hasHint = false;
  #host!: SlideFileHost;
  type!: ViewerItem['type'];
  /** The file being fetched, or shown. */
  wanted = $state.raw<Candidate>();
  /** The picture to show until then: the thumbnail, or a smaller file that came before. */
  placeholder = $state<string>();
  status = $state<'loading' | 'stalled' | 'failed' | 'ready'>('loading');
  /** Between two attempts no element may hold the address. */
  isBetweenAttempts = $state(false);
  /** The file cannot be had again, but the thumbnail is that very file. */
  usesThumbnail = $state(false);
  isSideways = $state(false);

  size: FileSize = $derived.by(() => {
    const size = this.#measured ?? this.#guess;
    const { zoom = true } = this.#host.options;
    // On a page that is shrunk to fit a phone, a pixel of the file is more than one of the page's.
    const scale = Math.min(1, this.#host.root.scale);
    const width = size.width / scale;
    const height = size.height / scale;
    return {
      ...size,
      width,
      height,
      ...(zoom && this.type === 'image' ? (zoom as object) : { max: 1 }),
      ...(this.isSideways && { width: height, height: width, fitsWhole: true }),
    };
  });

  constructor(item: ViewerItem, thumbnail: Element | null | undefined, host: SlideFileHost) {
    const { width = 0, height = 0 } = item;
    this.#host = host;
    this.type = item.type;
    this.#thumbnail = item.showsStandIn ? null : (thumbnail as HTMLImageElement | null);
    this.#candidates = candidatesOf(item);
    this.placeholder = safeUrl(item.thumbnail ?? this.#thumbnail?.currentSrc);
    this.#hasHint = width > 0 && height > 0;
    if (this.#hasHint) this.#guess = { width, height, scalable: this.type !== 'image' };
    if (this.#thumbnail) this.guessFrom(this.#thumbnail);
    // An image's natural width is already divided by the density of its file.
    if (this.#candidates.some(({ url }) => url === this.#thumbnail?.currentSrc))
      this.#pixelsPerDensity = this.#thumbnail!.naturalWidth || undefined;

    if (this.type === 'custom') this.markReady();
    else if (!this.#candidates.length && !item.diagram) this.status = 'failed';
  }

  /** Moves up to a larger file, if there is one and this width on the screen calls for it. */
  need(width: number): void {
    this.#neededWidth = width;
    const { size } = this;
    const pixels = width * devicePixelRatio * (this.isSideways ? size.height / size.width : 1);
    const next = chooseCandidate(this.#candidates, pixels, this.#pixelsPerDensity);
    if (this.#candidates.indexOf(next!) <= this.#candidates.indexOf(this.wanted!)) return;
    if (this.status === 'ready') this.placeholder = this.wanted?.url;
    this.wanted = next;
    this.usesThumbnail = false;
    if (this.type !== 'custom') this.status = 'loading';
  }

  markReady(size?: FileSize, scalable = size?.scalable): void {
    if (size) this.#measured = { ...size, scalable };
    this.status = 'ready';
  }

  /** A new element would join a request that still hangs, so the old one goes a task ahead. */
  retry(): void {
    if (!this.wanted) return;
    if (this.status === 'stalled' && this.type === 'image')
      forgetRequest(this.wanted.url, this.#thumbnail);
    this.status = 'loading';
    this.isBetweenAttempts = true;
    setTimeout(() => (this.isBetweenAttempts = false));
  }

  /** Without a hint, a thumbnail or a placeholder is the first word on the ratio. */
  guessFrom(picture: Element): void {
    if (!/iframe|embed/.test(this.type)) this.guess(naturalSize(picture));
  }

  guess(ratio: FileSize | undefined): void {
    if (ratio && !this.#hasHint) this.#guess = { ...ratio, scalable: true };
  }

  /** `isInView` says whether anyone would see the size, or the picture, arrive. */
  watchImage(image: HTMLImageElement, isInView: () => boolean): Undo {
    const candidate = this.wanted!;
    let isWanted = true;
    let frame = 0;
    // No event tells when the first bytes have given the size away.
    const poll = (): void => {
      if (image.naturalWidth) this.#measure(image, candidate);
      else if (!image.complete && isInView()) frame = requestAnimationFrame(poll);
    };
    const onload = async (): Promise<void> => {
      this.#measure(image, candidate);
      await image.decode?.().catch(() => {});
      if (!isWanted) return;
      this.status = 'ready';
      this.need(this.#neededWidth);
      if (isInView() && !prefersReducedMotion())
        await image.animate({ opacity: [0, 1] }, 150).finished.catch(() => {});
      // It would show through a picture that has transparent parts.
      if (isWanted && candidate === this.wanted) this.placeholder = undefined;
    };
    poll();
    return undoAll(
      () => {
        isWanted = false;
        cancelAnimationFrame(frame);
        // Otherwise the browser goes on fetching a slide that has been passed.
        if (!image.complete) image.removeAttribute('src');
      },
      listen(image, 'load', onload),
      listen(image, 'error', () => this.#onerror()),
      this.watchStalling(),
    );
  }

  watchStalling(): Undo {
    const timer = setTimeout(() => {
      if (this.status === 'loading') this.status = 'stalled';
    }, STALL_TIMEOUT);
    return () => clearTimeout(timer);
  }

  /** A `srcset` is as large as its largest file, whichever one this is. */
  #measure(image: HTMLImageElement, { width, density }: Candidate): void {
    const size = measureImage(image);
    if (!size) return;
    const largest = this.#candidates.at(-1)!;
    if (density) this.#pixelsPerDensity = size.width / density;
    // Image services list widths that the original does not have, and answer with what it has.
    const isAllThereIs = width && size.width < width * 0.9;
    const factor = isAllThereIs
      ? 1
      : (largest.width ?? 0) / size.width || largest.density! / density! || 1;
    this.#measured = { ...size, width: size.width * factor, height: size.height * factor };
  }

  #onerror(): void {
    const thumbnail = this.#thumbnail;
    const size = thumbnail && thumbnail.currentSrc === this.wanted?.url && naturalSize(thumbnail);
    this.usesThumbnail = !!size && !!this.placeholder;
    if (size && this.usesThumbnail) this.markReady(size);
    else this.status = 'failed';
  }
}

/** WebKit never drops an image's request, but forgets it once `fetch` has asked for the same address. */
function forgetRequest(url: string, thumbnail: Element | null | undefined): void {
  const abort = new AbortController();
  const { referrerPolicy } = requestSettingsOf(thumbnail);
  fetch(url, { mode: 'no-cors', referrerPolicy, signal: abort.signal }).catch(() => {});
  abort.abort();
}
