import { isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import type { FullpageError, FullpageOptions, NativeOptions } from '../types.js';
import {
  exitFullscreenWhile,
  fullscreenElement,
  isFullscreen,
  onFullscreenChange,
  pendingExit,
} from '../layer/fullscreen-api.js';
import { requestFullscreen } from '../layer/request-fullscreen.js';
import { holdLocks } from './hold-locks.js';
import { keepPopoversOpen } from '../layer/keep-popovers-open.js';
import { beforePrompt, isVisitorElsewhere } from './interruptions.js';

interface IPhoneVideo extends HTMLElement {
  webkitEnterFullscreen?(): void;
  webkitExitFullscreen?(): void;
}

interface Listeners {
  /** `shouldClose` is true when the browser ended a fullscreen that the target had opened with. */
  onchange(shouldClose: boolean): void;
  onerror(error: FullpageError): void;
}

/** Fullscreen that the browser has given. */
interface Grant {
  options?: NativeOptions;
  /** Whether it shows one video, and so cannot serve another target. */
  isVideo?: boolean;
  onend(listener: () => void): Undo;
  leave?(): Promise<void> | void;
}

/** Real fullscreen for one target. */
export class NativeMode {
  #element: HTMLElement;
  #listeners: Listeners;
  #isWanted = false;
  #closesTarget = false;
  #request?: Promise<Grant | undefined>;
  #grant?: Grant;
  #release?: Undo;

  constructor(element: HTMLElement, listeners: Listeners) {
    this.#element = element;
    this.#listeners = listeners;
  }

  get isActive(): boolean {
    return !!this.#grant && this.#isWanted;
  }

  /**
   * Asks the browser before it returns, while the visitor's gesture still counts. `closesTarget`
   * says that the target opened with this request, and should close when the browser ends it.
   */
  async enter(native: FullpageOptions['native'], closesTarget: boolean): Promise<boolean> {
    const options = typeof native === 'object' ? native : undefined;
    if (!this.#isWanted) this.#closesTarget = closesTarget;
    this.#isWanted = true;
    if (!this.#request) this.#follow(askBrowser(this.#element, options, this.#listeners.onerror));
    await this.#request;
    return this.isActive;
  }

  async exit(): Promise<void> {
    this.#isWanted = false;
    if (this.#request && !this.#grant) await this.#request;
    if (this.#grant && !this.#isWanted) {
      this.#grant.leave?.();
      this.#end(false);
    }
    await pendingExit();
  }

  /** Makes this fullscreen, or the request for it, that of `next`. No listener is told. */
  handTo(next: NativeMode): void {
    if (!this.#request || !this.#isWanted || this.#grant?.isVideo || next === this) return;
    next.#isWanted = true;
    next.#closesTarget = this.#closesTarget;
    next.#follow(this.#request);
    // It takes the locks first, so that the screen does not turn and turn back.
    if (this.#grant) next.#hold(this.#grant);
    this.#forget();
  }

  #follow(request: Promise<Grant | undefined>): void {
    this.#request = request;
    request.then((grant) => {
      if (this.#request !== request) return;
      if (!grant) return this.#forget();
      if (grant === this.#grant) return;
      this.#hold(grant);
      if (this.#isWanted) this.#listeners.onchange(false);
    });
  }

  #hold(grant: Grant): void {
    this.#release?.();
    this.#grant = grant;
    this.#release = undoAll(
      // Only the visitor's own leaving is a wish to close.
      beforePrompt(() => (this.#closesTarget = false)),
      grant.onend(() =>
        this.#end(this.#closesTarget && (!!grant.isVideo || !isVisitorElsewhere())),
      ),
      holdLocks(grant.options, this.#listeners.onerror),
    );
  }

  #forget(): void {
    this.#release?.();
    this.#isWanted = false;
    this.#request = this.#grant = undefined;
  }

  #end(shouldClose: boolean): void {
    this.#forget();
    this.#listeners.onchange(shouldClose);
  }
}

/**
 * Fullscreen goes on the root element: browsers refuse it to a popover, and on any other element
 * it would hide the popups that live on `<body>`.
 */
async function askBrowser(
  element: IPhoneVideo,
  options: NativeOptions | undefined,
  onerror: Listeners['onerror'],
): Promise<Grant | undefined> {
  if (pendingExit()) await pendingExit();
  const root = document.documentElement;
  // Firefox and WebKit never send the page the Escape that ends fullscreen.
  const onend = (listener: () => void): Undo =>
    onFullscreenChange(() => fullscreenElement() || listener());

  // Fullscreen that was on before we came is not ours to end.
  const current = fullscreenElement();
  if (current && (isFullscreen(root) || isInside(element, current))) return { options, onend };

  const restorePopovers = keepPopoversOpen(element);
  const error = await requestFullscreen(root, options);
  restorePopovers();
  // A player inside may have put its own fullscreen on top of ours by then.
  if (!error) return { options, onend, leave: () => exitFullscreenWhile(() => isFullscreen(root)) };
  if (error.reason === 'unsupported' && element.webkitEnterFullscreen)
    return askVideo(element, onerror);
  onerror(error);
}

/** An iPhone has fullscreen only for a video. */
function askVideo(video: IPhoneVideo, onerror: Listeners['onerror']): Grant | undefined {
  try {
    video.webkitEnterFullscreen!();
    return {
      isVideo: true,
      onend: (listener) => listen(video, 'webkitendfullscreen', listener),
      leave: () => video.webkitExitFullscreen!(),
    };
  } catch (cause) {
    onerror({ reason: 'refused', cause });
  }
}
