import { fullscreenElement, isFullscreen, isInside, onFullscreenChange } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll } from '../../dom/undo.js';
import { keepPopoversOpen } from '../layer/page-dialogs.js';
import type { FullpageError, FullpageOptions, NativeOptions } from '../types.js';
import { exitFullscreenWhile, pendingExit, requestFullscreen, type IPhoneVideo } from './api.js';
import { lockEscape, lockOrientation } from './locks.js';

/** Whose fullscreen it is: the root's by our request, the app's from before, or an iPhone video's. */
type Source = 'ours' | 'app' | 'video';

type Request = Promise<Source | undefined>;

export interface NativeMode {
  isActive(): boolean;
  /** Whether it began after the target had opened. Escape then ends it before it closes the target. */
  isOwnLayer?: boolean;
  /** Makes the request before it returns, while the visitor's gesture still counts. */
  enter(isOwnLayer: boolean): Promise<boolean>;
  exit(): Promise<void>;
  /** Transfers this fullscreen, or the request for it, to `next`. No listener is called. */
  handTo(next: NativeMode): void;
  /** Takes over a request, and what it has led to so far. */
  follow(request: Request, source?: Source): void;
  /** Keeps the locks and listeners in line with the state and the options. */
  sync(): void;
}

/** Real fullscreen for one target. Its end never closes the target, since no event gives the cause. */
export function createNativeMode(
  element: () => IPhoneVideo,
  options: () => FullpageOptions,
  onchange: () => void,
  onerror: (error: FullpageError) => void,
): NativeMode {
  const undos = new UndoMap();
  let isWanted = false;
  let request: Request | undefined;
  let source: Source | undefined;
  const isActive = (): boolean => !!source && isWanted;

  async function enter(isOwnLayer: boolean): Promise<boolean> {
    if (!isWanted) mode.isOwnLayer = isOwnLayer;
    isWanted = true;
    if (!request) follow(makeRequest());
    await request;
    return isActive();
  }

  async function exit(): Promise<void> {
    isWanted = false;
    if (request && !source) await request;
    if (source && !isWanted) {
      // A player inside may have put its own fullscreen on top of ours.
      if (source === 'ours') exitFullscreenWhile(() => isFullscreen(document.documentElement));
      if (source === 'video') element().webkitExitFullscreen!();
      end();
    }
    await pendingExit();
  }

  function handTo(next: NativeMode): void {
    if (!request || !isWanted || source === 'video' || next === mode) return;
    next.isOwnLayer = mode.isOwnLayer;
    next.follow(request, source);
    // It takes the locks first, so that the screen does not rotate and rotate back.
    next.sync();
    reset();
  }

  function sync(): void {
    const { orientation, keyboard } = readSettings();
    undos.keep('listeners', source, () =>
      undoAll(
        onFullscreenChange(() => (fullscreenElement() ? sync() : end())),
        listen(element(), 'webkitendfullscreen', () => source === 'video' && end()),
      ),
    );
    undos.keep('orientation', source && orientation, () => lockOrientation(orientation!));
    // A lock would replace the app's own list of keys, and keys in an iframe do not reach us.
    const canLock = source === 'ours' && fullscreenElement()?.localName !== 'iframe';
    undos.keep('keyboard', canLock && keyboard, lockEscape);
  }

  /** Escape is locked by default, unless nothing would handle it. */
  function readSettings(): NativeOptions {
    const { native, closeOnEscape = true } = options();
    const given = typeof native === 'object' ? native : {};
    return { ...given, keyboard: given.keyboard ?? closeOnEscape };
  }

  /**
   * Fullscreen goes on the root element: browsers refuse it to a popover, and on any other element
   * it would hide the popups that live on `<body>`.
   */
  async function makeRequest(): Request {
    if (pendingExit()) await pendingExit();
    const root = document.documentElement;
    const current = fullscreenElement();
    if (current && (isFullscreen(root) || isInside(element(), current))) return 'app';

    const hasApi = !!root.requestFullscreen;
    const restorePopovers = keepPopoversOpen(element());
    const error = await requestFullscreen(hasApi ? root : element(), readSettings());
    restorePopovers();
    if (!error) return hasApi ? 'ours' : 'video';
    onerror(error);
  }

  function follow(followed: Request, soFar?: Source): void {
    isWanted = true;
    request = followed;
    source = soFar;
    followed.then((result) => {
      if (request !== followed) return;
      if (!result) return reset();
      if (source) return;
      source = result;
      sync();
      if (isWanted) onchange();
    });
  }

  function reset(): void {
    isWanted = false;
    request = source = undefined;
    undos.clear();
  }

  function end(): void {
    reset();
    onchange();
  }

  const mode: NativeMode = { isActive, enter, exit, handTo, follow, sync };
  return mode;
}
