import { createFullpage } from '../core/controller/create-fullpage.js';
import { fullscreen } from '../core/fullscreen/plain-fullscreen.js';
import type { FullpageError, FullpageErrorReason, FullpageOptions } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { ENVELOPE, type Report, type Request } from './messages.js';

/** A frame as its host sees it. */
export interface HostedFrame {
  /** Does what the frame asks. Only one that `listens` is told how that went. */
  serve(request: Request, listens: string | false): Promise<void>;
  release: Undo;
}

export function hostFrame(frame: HTMLIFrameElement, options: FullpageOptions): HostedFrame {
  const controller = createFullpage(frame, options);
  /** The origin of the page in the frame, once that has spoken our language. */
  let origin: string | undefined;

  function report(extra?: Partial<Report>): void {
    const { phase, isNative } = controller;
    const isPageFullscreen = fullscreen.element === document.documentElement;
    if (origin)
      frame.contentWindow?.postMessage(
        { ...ENVELOPE, action: 'state', phase, isNative, isPageFullscreen, ...extra },
        origin,
      );
  }

  function escape(): Promise<void> | void {
    const isOnTop = shared().layers.at(-1)?.element === frame;
    if (isOnTop && options.closeOnEscape !== false) return controller.close();
  }

  return {
    async serve({ action, id }, listens) {
      let reason: FullpageErrorReason | undefined;
      if (listens) origin = listens;
      const unlisten = listen(
        frame,
        'fullpageerror',
        ({ detail }: CustomEvent<FullpageError>) => (reason = detail.reason),
      );
      await {
        hello() {},
        open: controller.open,
        close: controller.close,
        toggle: controller.toggle,
        escape,
        'enter-page-fullscreen': () =>
          fullscreen.request(undefined, { onerror: (error) => (reason = error.reason) }),
        'exit-page-fullscreen': fullscreen.exit,
      }[action]();

      unlisten();
      report({ id, reason });
    },
    release: undoAll(
      listen(frame, 'fullpagechange', () => report()),
      fullscreen.subscribe(() => report()),
      controller.destroy,
    ),
  };
}
