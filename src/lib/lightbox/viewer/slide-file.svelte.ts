import type { Attachment } from 'svelte/attachments';
import { naturalSize } from '../../core/motion/picture.js';
import { boxOf, prefersReducedMotion } from '../../dom/measure.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { FileSize } from '../motion/zoom.js';
import { candidatesOf, chooseCandidate, safeUrl, typeOf, type Candidate } from '../sources.js';
import type { LightboxItem } from '../types.js';

/** After this many milliseconds a file counts as stalled, though it may still come. */
const STALL_TIMEOUT = 10_000;

/** One slide's file: which to fetch, how far that has come, and what is known of its size. */
export class SlideFile {
  #candidates: Candidate[];
  #measured = $state.raw<FileSize>();
  #guess = $state.raw<FileSize>({ width: 16, height: 9, scalable: true });
  #hasHint = false;
  type: ReturnType<typeof typeOf>;
  /** The file being fetched, or shown. */
  wanted = $state.raw<Candidate>();
  /** The picture to show until then: the thumbnail, or a smaller file that came before. */
  placeholder = $state<string>();
  status = $state<'loading' | 'stalled' | 'failed' | 'ready'>('loading');
  /** Between two attempts, while no element may hold the address. */
  isBetweenAttempts = $state(false);

  constructor(item: LightboxItem, thumbnail: Element | null | undefined) {
    const { width, height } = item;

    this.type = typeOf(item);
    this.#candidates = candidatesOf(item);
    this.placeholder = safeUrl(
      item.thumbnail ?? (thumbnail as HTMLImageElement | null)?.currentSrc,
    );
    this.#hasHint = width! > 0 && height! > 0;
    if (this.#hasHint)
      this.#guess = { width: width!, height: height!, scalable: this.type !== 'image' };
    if (thumbnail) this.guessFrom(thumbnail);
    if (this.type === 'custom') this.status = 'ready';
    else if (!this.#candidates.length) this.status = 'failed';
  }

  get size(): FileSize {
    return this.#measured ?? this.#guess;
  }

  /** Moves up to a larger file, if there is one and this width on the screen calls for it. */
  need(width: number): void {
    const next = chooseCandidate(this.#candidates, width * devicePixelRatio);
    if (this.#candidates.indexOf(next!) <= this.#candidates.indexOf(this.wanted!)) return;
    if (this.status === 'ready') this.placeholder = this.wanted?.url;
    this.wanted = next;
    if (this.type !== 'custom') this.status = 'loading';
  }

  /** A new element would join a request that still hangs, so the old one goes a task ahead. */
  retry(): void {
    if (!this.wanted) return;
    if (this.status === 'stalled' && this.type === 'image') forgetRequest(this.wanted.url);
    this.status = 'loading';
    this.isBetweenAttempts = true;
    setTimeout(() => (this.isBetweenAttempts = false));
  }

  /** Without a hint, a thumbnail or a stand-in is the first word on the ratio. */
  guessFrom(picture: Element): void {
    const ratio = naturalSize(picture);
    if (ratio && !this.#hasHint && this.type !== 'iframe')
      this.#guess = { ...ratio, scalable: true };
  }

  /** `isInView` says whether anyone would see the size, or the picture, arrive. */
  watchImage(image: HTMLImageElement, isInView: () => boolean): Undo {
    let isWanted = true;
    let frame = 0;
    const measure = (): void => {
      const size = measureImage(image);
      // A `srcset` is as large as its largest file, whichever one this is.
      const factor = size && (this.#candidates.at(-1)!.width ?? size.width) / size.width;
      if (size)
        this.#measured = { ...size, width: size.width * factor!, height: size.height * factor! };
    };
    // No event tells when the first bytes have given the size away.
    const poll = (): void => {
      if (image.naturalWidth) measure();
      else if (!image.complete && isInView()) frame = requestAnimationFrame(poll);
    };
    const onload = async (): Promise<void> => {
      measure();
      await image.decode?.().catch(() => {});
      if (!isWanted) return;
      this.status = 'ready';
      if (isInView() && !prefersReducedMotion())
        await image.animate({ opacity: [0, 1] }, 150).finished.catch(() => {});
      // It would show through a picture that has transparent parts.
      if (isWanted) this.placeholder = undefined;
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
      this.#watchFailure(image),
    );
  }

  watchPlayer: Attachment<HTMLVideoElement | HTMLIFrameElement> = (player) => {
    const onready = (): void => {
      const size = naturalSize(player);
      if (size) this.#measured = { ...size, scalable: true };
      this.status = 'ready';
    };
    this.status = 'loading';
    return undoAll(
      () => {
        // A video that is only removed goes on fetching.
        if (!('load' in player)) return;
        player.removeAttribute('src');
        player.load();
      },
      listen(player, 'load', onready),
      listen(player, 'loadedmetadata', onready),
      this.#watchFailure(player),
    );
  };

  #watchFailure(element: Element): Undo {
    const timer = setTimeout(
      () => this.status === 'loading' && (this.status = 'stalled'),
      STALL_TIMEOUT,
    );
    return undoAll(
      () => clearTimeout(timer),
      listen(element, 'error', () => (this.status = 'failed')),
    );
  }
}

/** WebKit never drops an image's request, but forgets it once `fetch` has asked for the same address. */
function forgetRequest(url: string): void {
  const abort = new AbortController();
  fetch(url, { mode: 'no-cors', signal: abort.signal }).catch(() => {});
  abort.abort();
}

/** An SVG with only a `viewBox` reports a made-up size, or none. It gives itself away by filling any box. */
function measureImage(image: HTMLImageElement): FileSize | undefined {
  const size = naturalSize(image);
  if (size && /\.svg([?#]|$)|^data:image\/svg/i.test(image.src)) return { ...size, scalable: true };
  if (!image.complete || /\.(jpe?g|png|webp|avif|gif)([?#]|$)/i.test(image.src)) return size;
  const isDoubtful =
    !size ||
    Math.max(size.width, size.height) <= 300 ||
    size.width === image.clientWidth ||
    size.height === 150;
  if (!isDoubtful) return size;
  const box = document.createElement('div');
  const copy = box.appendChild(image.cloneNode() as HTMLImageElement);
  box.style.cssText = 'all:initial;display:block;position:fixed;width:4001px;visibility:hidden';
  copy.style.cssText = 'all:initial!important';
  document.body.append(box);
  const { width, height } = boxOf(copy);
  box.remove();
  return width > 4000 && height ? { width, height, scalable: true } : size;
}
