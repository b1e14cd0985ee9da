import { listen, type Undo } from '../../dom/undo.js';
import type { FullpageError, NativeOptions } from '../types.js';
import {
  exitFullscreen,
  fullscreenElement,
  onFullscreenChange,
  requestFullscreen,
} from './browser-api.js';

interface IPhoneVideo {
  webkitEnterFullscreen?(): void;
  webkitExitFullscreen?(): void;
}

interface NativeListeners {
  /** `byBrowser` is true when fullscreen ended without our asking. */
  onchange(byBrowser: boolean): void;
  onerror(error: FullpageError): void;
}

export interface Native {
  readonly isActive: boolean;
  enter(options?: NativeOptions): Promise<boolean>;
  exit(): Promise<void>;
}

/**
 * Real fullscreen for one target. It goes on the root element: browsers refuse it to a popover,
 * and on any other element it would hide the popups that live on `<body>`.
 */
export function createTargetFullscreen(
  element: HTMLElement & IPhoneVideo,
  { onchange, onerror }: NativeListeners,
): Native {
  let wanted = false;
  let session: { unwatch: Undo; leave?: () => unknown } | undefined;
  let entering: Promise<boolean> | undefined;
  let leaving: Promise<unknown> | undefined;

  function finish(byBrowser: boolean): void {
    if (!session) return;
    session.unwatch();
    session = undefined;
    onchange(byBrowser);
  }

  async function start(options?: NativeOptions): Promise<boolean> {
    if (leaving) await leaving;
    const root = document.documentElement;
    // Fullscreen that was on before we came is not ours to end.
    const isOurs = fullscreenElement() !== root;
    const error = isOurs ? await requestFullscreen(root, options) : undefined;
    if (!error) {
      session = {
        // Firefox and WebKit never send the page the Escape that ends fullscreen.
        unwatch: onFullscreenChange(() => fullscreenElement() || finish(true)),
        leave: isOurs ? exitFullscreen : undefined,
      };
    } else if (error.reason === 'unsupported' && element.webkitEnterFullscreen) {
      try {
        element.webkitEnterFullscreen();
        session = {
          unwatch: listen(element, 'webkitendfullscreen', () => finish(true)),
          leave: () => element.webkitExitFullscreen!(),
        };
      } catch (cause) {
        onerror({ reason: 'refused', cause });
      }
    } else onerror(error);
    if (session && wanted) onchange(false);
    return !!session && wanted;
  }

  return {
    get isActive() {
      return !!session && wanted;
    },
    async enter(options) {
      wanted = true;
      return !!session || (entering ??= start(options).finally(() => (entering = undefined)));
    },
    async exit() {
      wanted = false;
      if (entering) await entering;
      if (session && !wanted) {
        leaving = Promise.resolve(session.leave?.()).finally(() => (leaving = undefined));
        finish(false);
      }
      await leaving;
    },
  };
}
