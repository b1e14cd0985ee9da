import { fullscreenElement, isFullscreen, isInside, onFullscreenChange } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll } from '../../dom/undo.js';
import { keepPopoversOpen } from '../layer/page-dialogs.js';
import type { FullpageError, FullpageOptions, NativeOptions } from '../types.js';
import { exitFullscreenWhile, pendingExit, requestFullscreen, type IPhoneVideo } from './api.js';
import { lockEscape, lockOrientation } from './locks.js';

interface Owner {
  options(): FullpageOptions;
  onchange(): void;
  onerror(error: FullpageError): void;
}

/** Whose fullscreen it is: the root's by our request, the app's from before, or an iPhone video's. */
type Source = 'ours' | 'app' | 'video';

/** Real fullscreen for one target. Its end never closes the target, since no event gives the cause. */
export class NativeMode {
  element: IPhoneVideo;
  #owner: Owner;
  #isWanted = false;
  #request?: Promise<Source | undefined>;
  #source?: Source;
  #undos = new UndoMap();
  /** Whether it began after the target had opened. Escape then ends it before it closes the target. */
  isOwnLayer = false;

  constructor(element: HTMLElement, owner: Owner) {
    this.element = element;
    this.#owner = owner;
  }

  get isActive(): boolean {
    return !!this.#source && this.#isWanted;
  }

  /** Makes the request before it returns, while the visitor's gesture still counts. */
  async enter(isOwnLayer: boolean): Promise<boolean> {
    if (!this.#isWanted) this.isOwnLayer = isOwnLayer;
    this.#isWanted = true;
    if (!this.#request) this.#follow(this.#makeRequest());
    await this.#request;
    return this.isActive;
  }

  async exit(): Promise<void> {
    this.#isWanted = false;
    if (this.#request && !this.#source) await this.#request;
    if (this.#source && !this.#isWanted) {
      // A player inside may have put its own fullscreen on top of ours.
      if (this.#source === 'ours')
        exitFullscreenWhile(() => isFullscreen(document.documentElement));
      if (this.#source === 'video') this.element.webkitExitFullscreen!();
      this.#end();
    }
    await pendingExit();
  }

  /** Transfers this fullscreen, or the request for it, to `next`. No listener is called. */
  handTo(next: NativeMode): void {
    if (!this.#request || !this.#isWanted || this.#source === 'video' || next === this) return;
    next.#isWanted = true;
    next.isOwnLayer = this.isOwnLayer;
    next.#follow(this.#request);
    // It takes the locks first, so that the screen does not rotate and rotate back.
    next.#source = this.#source;
    next.sync();
    this.#reset();
  }

  /** Keeps the locks and listeners in line with the state and the options. */
  sync(): void {
    const source = this.#source;
    const { orientation, keyboard } = this.#settings();
    this.#undos.keep('listeners', source, () =>
      undoAll(
        onFullscreenChange(() => (fullscreenElement() ? this.sync() : this.#end())),
        listen(this.element, 'webkitendfullscreen', () => source === 'video' && this.#end()),
      ),
    );
    this.#undos.keep('orientation', source && orientation, () => lockOrientation(orientation!));
    // A lock would replace the app's own list of keys, and keys in an iframe do not reach us.
    const canLock = source === 'ours' && fullscreenElement()?.localName !== 'iframe';
    this.#undos.keep('keyboard', canLock && keyboard, lockEscape);
  }

  /** Escape is locked by default, unless nothing would handle it. */
  #settings(): NativeOptions {
    const { native, closeOnEscape = true } = this.#owner.options();
    const given = typeof native === 'object' ? native : {};
    return { ...given, keyboard: given.keyboard ?? closeOnEscape };
  }

  /**
   * Fullscreen goes on the root element: browsers refuse it to a popover, and on any other element
   * it would hide the popups that live on `<body>`.
   */
  async #makeRequest(): Promise<Source | undefined> {
    if (pendingExit()) await pendingExit();
    const element = this.element;
    const root = document.documentElement;
    const current = fullscreenElement();
    if (current && (isFullscreen(root) || isInside(element, current))) return 'app';

    const hasApi = !!root.requestFullscreen;
    const restorePopovers = keepPopoversOpen(element);
    const error = await requestFullscreen(hasApi ? root : element, this.#settings());
    restorePopovers();
    if (!error) return hasApi ? 'ours' : 'video';
    this.#owner.onerror(error);
  }

  #follow(request: Promise<Source | undefined>): void {
    this.#request = request;
    request.then((source) => {
      if (this.#request !== request) return;
      if (!source) return this.#reset();
      if (this.#source) return;
      this.#source = source;
      this.sync();
      if (this.#isWanted) this.#owner.onchange();
    });
  }

  #reset(): void {
    this.#isWanted = false;
    this.#request = this.#source = undefined;
    this.#undos.clear();
  }

  #end(): void {
    this.#reset();
    this.#owner.onchange();
  }
}
