import { naturalSize, placePicture } from '../../core/motion/unfold.js';
import type { Box, Size } from '../../dom/geometry.js';
import { framingOf, prefersReducedMotion } from '../../dom/measure.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { ViewerItem } from '../gallery/items.js';
import { candidatesOf, requestSettingsOf, safeUrl, type Candidate } from '../gallery/sources.js';
import type { LightboxOptions } from '../gallery/types.js';
import type { FileSize } from '../gestures/zoom.js';
import { measureImage } from './measure-image.js';

type SlideFileHost = { options: LightboxOptions; root: { scale: number; room: Box } };

/** One slide's file: which to request, how far it has loaded, and what is known of its size. */
export class SlideFile {
  #candidates: Candidate[];
  /** A `src` that the `srcset` does not list: the original, or only a small fallback. */
  #unlisted?: string;
  /** The pixels across that a density of `1x` stands for, once that is known. */
  #pixelsPerDensity?: number;
  #neededWidth = 0;
  #thumbnail: HTMLImageElement | null | undefined;
  #measured = $state.raw<FileSize>();
  #guess = $state.raw<FileSize>({ width: 16, height: 9, scalable: true });
  #hasHint = false;
  #host!: SlideFileHost;
  type!: ViewerItem['type'];
  /** The file that is loading, or shown. */
  wanted = $state.raw<Candidate>();
  /** The picture to show until then: the thumbnail, or a smaller file that came before. */
  placeholder = $state<string>();
  status = $state<'loading' | 'stalled' | 'failed' | 'ready'>('loading');
  /** The thumbnail is shown for good: it is the file that failed, or is sharper than the file. */
  usesThumbnail = $state(false);
  /** Quarter turns clockwise, from -1 to 2: the shortest way back. */
  turns = $state(0);

  size: FileSize = $derived.by(() => {
    const { options, root } = this.#host;
    if (this.type === 'custom' && !this.#hasHint) return { ...root.room, scalable: true, max: 1 };
    const size = this.#measured ?? this.#guess;
    const { zoom = true } = options;
    // On a page that is shrunk to fit a phone, a pixel of the file is more than one of the page's.
    const [width, height] = [size.width, size.height].map((it) => it / Math.min(1, root.scale));
    return {
      ...size,
      ...(zoom && this.type === 'image' ? (zoom as object) : { max: 1 }),
      ...(this.turns % 2 ? { width: height, height: width, fitsWhole: true } : { width, height }),
    };
  });

  constructor(item: ViewerItem, thumbnail: Element | null | undefined, host: SlideFileHost) {
    const { width = 0, height = 0 } = item;
    const isListed = (file?: string): boolean => this.#candidates.some(({ url }) => url === file);
    this.#host = host;
    this.type = item.type;
    this.#thumbnail = item.showsPlaceholder ? null : (thumbnail as HTMLImageElement | null);
    this.#candidates = candidatesOf(item);
    if (item.srcset && !isListed(safeUrl(item.src))) this.#unlisted = safeUrl(item.src);
    this.placeholder = safeUrl(item.thumbnail ?? this.#thumbnail?.currentSrc);
    this.#hasHint = width > 0 && height > 0;
    if (this.#hasHint) this.#guess = { width, height, scalable: this.type !== 'image' };
    if (this.#thumbnail) this.guessFrom(this.#thumbnail);
    // An image's natural width is already divided by the density of its file.
    if (isListed(this.#thumbnail?.currentSrc))
      this.#pixelsPerDensity = this.#thumbnail!.naturalWidth || undefined;

    if (this.type === 'custom') this.markReady();
    else if (!this.#candidates.length && !item.diagram) this.status = 'failed';
  }

  /** Moves up to the smallest file that is sharp at this width on the screen, or to the largest. */
  need(width: number): void {
    this.#neededWidth = width;
    const { size } = this;
    const pixels = width * devicePixelRatio * (this.turns % 2 ? size.height / size.width : 1);
    // Until it is known what `1x` stands for, take the file that the page would for this screen.
    const perDensity = this.#pixelsPerDensity ?? pixels / devicePixelRatio;
    const sharp = this.#candidates.find(
      ({ width, density = 0 }) => (width ?? density * perDensity) >= pixels - 0.5,
    );
    const next = sharp ?? this.#candidates.at(-1);
    if (!sharp && next === this.wanted && this.status === 'ready') this.#tryUnlisted();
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
  retry = (): void => {
    const { wanted } = this;
    if (this.status === 'stalled' && this.type === 'image')
      forgetRequest(wanted!.url, this.#thumbnail);
    this.status = 'loading';
    this.wanted = undefined;
    setTimeout(() => (this.wanted ??= wanted));
  };

  /** Without a hint, a thumbnail, a placeholder or a player gives the first guess at the ratio. */
  guess(ratio: Size | undefined): void {
    if (ratio && !this.#hasHint) this.#guess = { ...ratio, scalable: true };
  }

  guessFrom = (picture: Element): void => {
    if (!/iframe|embed/.test(this.type)) this.guess(naturalSize(picture));
  };

  /** `isInView` says whether anyone would see the size, or the picture, arrive. */
  watchImage(image: HTMLImageElement, isInView: () => boolean): Undo {
    const candidate = this.wanted!;
    // A file from the cache is there before its placeholder has been looked at.
    const fadesIn = !image.complete && !prefersReducedMotion();
    let isWanted = true;
    let frame = 0;
    // No event is sent when the first bytes have given the size.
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
      if (candidate === this.wanted && this.#isWorseThanThumbnail(image))
        return this.#useThumbnail();
      if (fadesIn && isInView())
        await image.animate({ opacity: [0, 1] }, 150).finished.catch(() => {});
      // It would show through a picture that has transparent areas.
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
    );
  }

  /** A `srcset` is as large as its largest file, and no picture is smaller than on the page. */
  #measure(image: HTMLImageElement, { width, density }: Candidate): void {
    const size = measureImage(image);
    if (!size) return;
    const largest = this.#candidates.at(-1)!;
    if (density) this.#pixelsPerDensity = size.width / density;
    // Image services list widths that the original does not have, and answer with what it has.
    const isAllThereIs = width && size.width < width * 0.9;
    const listed = (largest.width ?? 0) / size.width || largest.density! / density! || 1;
    this.#measured = this.#scaled(size, isAllThereIs ? 1 : listed);
  }

  #scaled(size: FileSize, least = 1): FileSize {
    // Measuring forces a layout, which a file that fills the room can do without.
    const isSmall = this.#thumbnail && size.width * least < this.#host.root.room.width;
    const onPage = isSmall ? placePicture(size, framingOf(this.#thumbnail!)).width : 0;
    const factor = Math.max(least, onPage / size.width);
    return { ...size, width: size.width * factor, height: size.height * factor };
  }

  /** Only the file can say whether it is larger, so it loads unseen. */
  #tryUnlisted(): void {
    const url = this.#unlisted;
    if (!url) return;
    this.#unlisted = undefined;
    const image = Object.assign(new Image(), requestSettingsOf(this.#thumbnail), { src: url });
    image.onload = () => {
      const { width, density } = this.#candidates.at(-1)!;
      const size = naturalSize(image)!;
      if (size.width <= (width ?? density! * this.#pixelsPerDensity!)) return;
      if (!hasSameRatio(size, this.#measured!)) return;
      this.#candidates.push({ url, width: size.width });
      this.need(this.#neededWidth);
    };
  }

  #isWorseThanThumbnail(image: HTMLImageElement): boolean {
    const own = this.#thumbnail && naturalSize(this.#thumbnail);
    const size = this.#measured;
    if (!own || !size || size.scalable || this.placeholder !== this.#thumbnail!.currentSrc)
      return false;
    return own.width > image.naturalWidth && hasSameRatio(own, size);
  }

  #useThumbnail(): void {
    this.usesThumbnail = true;
    this.markReady(this.#scaled(naturalSize(this.#thumbnail!)!));
  }

  #onerror(): void {
    const thumbnail = this.#thumbnail;
    const isSameFile = thumbnail?.currentSrc === this.wanted?.url && thumbnail?.naturalWidth;
    if (isSameFile && this.placeholder) this.#useThumbnail();
    else this.status = 'failed';
  }
}

const hasSameRatio = (first: Size, second: Size): boolean =>
  Math.abs((first.width * second.height) / (first.height * second.width) - 1) < 0.02;

/** WebKit never drops an image's request, but forgets it once `fetch` has requested the same URL. */
function forgetRequest(url: string, thumbnail: Element | null | undefined): void {
  const abort = new AbortController();
  const { referrerPolicy } = requestSettingsOf(thumbnail);
  fetch(url, { mode: 'no-cors', referrerPolicy, signal: abort.signal }).catch(() => {});
  abort.abort();
}
