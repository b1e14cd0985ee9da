import { fullscreenElement, isElement, isFullscreen, onFullscreenChange } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { expect } from '../../dom/validate.js';
import type { FullpageError, NativeOptions } from '../types.js';
import { exitFullscreen, requestFullscreen, type IPhoneVideo } from './api.js';
import { lockEscape, lockOrientation } from './locks.js';

export interface FullscreenRequest extends NativeOptions {
  /** Called with the reason if the browser refuses. */
  onerror?: (error: FullpageError) => void;
}

/** The browser's real fullscreen, with no animation. It is safe to read on a server. */
export interface Fullscreen {
  /** Whether this page may use it. */
  readonly isSupported: boolean;
  /** What is in fullscreen, followed down through shadow roots. */
  readonly element: Element | null;
  /** The browser's own fullscreen (F11), as far as a page can tell. */
  readonly isBrowserFullscreen: boolean;
  /** Resolves to false if the browser lacks or refuses it. With no element, it is for the page. */
  request(element?: Element | Event, options?: FullscreenRequest): Promise<boolean>;
  exit(): Promise<void>;
  /** Resolves to whether the element is in fullscreen afterwards. */
  toggle(element?: Element | Event, options?: FullscreenRequest): Promise<boolean>;
  /** Calls `listener` now and on each change, until the returned function is called. */
  subscribe(listener: (element: Element | null) => void): Undo;
}

const isInBrowser = (): boolean => typeof document !== 'undefined';

/** An event is ignored, so that the methods can be used as handlers. */
function chosen(element: Element | Event | undefined): Element {
  if (element === undefined || element instanceof Event) return document.documentElement;
  expect('the element', element, ['an element', isElement]);
  return element;
}

function lockUntilExit(element: Element, { orientation, keyboard }: NativeOptions): void {
  if (!isFullscreen(element)) return;
  const unlock = undoAll(
    orientation && lockOrientation(orientation),
    keyboard && lockEscape(),
    onFullscreenChange(() => isFullscreen(element) || unlock()),
  );
}

const IPHONE_EVENTS = ['webkitbeginfullscreen', 'webkitendfullscreen'];

const iPhoneVideo = (): IPhoneVideo | undefined =>
  [...document.querySelectorAll<IPhoneVideo>('video')].find(
    (video) => video.webkitDisplayingFullscreen,
  );

export const fullscreen: Fullscreen = {
  get isSupported() {
    return isInBrowser() && !!document.fullscreenEnabled;
  },
  get element() {
    return isInBrowser() ? (fullscreenElement() ?? iPhoneVideo() ?? null) : null;
  },
  get isBrowserFullscreen() {
    if (!isInBrowser() || fullscreenElement()) return false;
    // Not every browser reports F11 as a display mode. A window as large as the screen is the sign.
    return (
      !!globalThis.matchMedia?.('(display-mode:fullscreen)').matches ||
      (innerWidth === screen.width && innerHeight === screen.height)
    );
  },
  request(element, { onerror, ...options } = {}) {
    const target = chosen(element);
    return requestFullscreen(target, options).then((error) => {
      if (error) onerror?.(error);
      else lockUntilExit(target, options);
      return !error;
    });
  },
  async exit() {
    if (fullscreenElement()) await exitFullscreen();
    else iPhoneVideo()?.webkitExitFullscreen!();
  },
  toggle(element, options) {
    const target = chosen(element);
    return fullscreen.element === target
      ? fullscreen.exit().then(() => false)
      : fullscreen.request(target, options);
  },
  subscribe(listener) {
    let last = [fullscreen.element, fullscreen.isBrowserFullscreen] as const;
    const check = (): void => {
      const [element, isBrowserFullscreen] = last;
      last = [fullscreen.element, fullscreen.isBrowserFullscreen];
      if (last[0] !== element || last[1] !== isBrowserFullscreen) listener(last[0]);
    };
    listener(last[0]);
    const types = isInBrowser() ? ['fullscreenchange', 'resize', ...IPHONE_EVENTS] : [];
    return undoAll(...types.map((type) => listen(window, type, check, true)));
  },
};
