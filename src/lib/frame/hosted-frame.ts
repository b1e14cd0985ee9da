import { createFullpage } from '../fullpage/create-fullpage.js';
import { fullscreen } from '../core/fullscreen/standalone.js';
import type { FullpageError, FullpageOptions } from '../core/types.js';
import { holdStyles } from '../dom/hold-styles.js';
import { shared } from '../dom/shared-state.js';
import { UndoMap } from '../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { ENVELOPE, type Report, type Request } from './messages.js';

/** A frame as its host sees it. */
export interface HostedFrame {
  /** The origin of the page in the frame, once that has sent a message of ours. Reports go there. */
  origin(): string | undefined;
  /** Performs the frame's request, and reports the result. */
  serve(request: Request, origin?: string): Promise<void>;
  /** The player keeps a state of its own, and has no message by which we could correct it. */
  followKinescope(isFullscreen: boolean): void;
  release: Undo;
}

export function hostFrame(frame: HTMLIFrameElement, options: FullpageOptions): HostedFrame {
  const { exitButton, closeOnEscape } = options;
  const controller = createFullpage(frame, options);
  const undos = new UndoMap();
  let origin: string | undefined;
  let isPlayerFullscreen = false;

  function report(extra?: Partial<Report>): void {
    const { phase, isNative } = controller;
    const isPageFullscreen = fullscreen.element === document.documentElement;
    const state = { ...ENVELOPE, action: 'state', phase, isNative, isPageFullscreen, ...extra };
    if (origin) frame.contentWindow?.postMessage(state, origin);
  }

  async function serve({ action, id }: Request, from = origin): Promise<void> {
    origin = from;
    let reason: Report['reason'];
    const onerror = (error: FullpageError): void => void (reason = error.reason);
    const stop = listen(frame, 'fullpageerror', (event: CustomEvent) => onerror(event.detail));
    const takesEscape = closeOnEscape !== false && shared().layers.at(-1)?.element === frame;
    if (action === 'open' || action === 'close' || action === 'toggle') await controller[action]();
    else if (action === 'escape' && takesEscape) await controller.close();
    else if (action === 'enter-page-fullscreen') await fullscreen.request(undefined, { onerror });
    else if (action === 'exit-page-fullscreen') await fullscreen.exit();
    stop();
    report({ id, reason });
  }

  function followKinescope(isFullscreen: boolean): void {
    // Where something else has closed the frame, the player's button is one step behind for good.
    const opens = isFullscreen === isPlayerFullscreen ? isFullscreen : !controller.isOpen;
    isPlayerFullscreen = isFullscreen;
    if (!opens) return void controller.close();
    undos.keep('player', true, leaveExitToPlayer);
    controller.open();
    if (!controller.isOpen) undos.clear();
  }

  function leaveExitToPlayer(): Undo {
    controller.update({ exitButton: exitButton ?? false, closeOnEscape: closeOnEscape ?? false });
    return undoAll(
      () => controller.update({ exitButton, closeOnEscape }),
      holdStyles(frame, { backgroundColor: 'var(--fullpage-background,#000)' }),
      // The next page in the frame has no button of the player's.
      listen(frame, 'load', () => {
        isPlayerFullscreen = false;
        controller.close();
      }),
    );
  }

  const release = undoAll(
    undos.clear,
    listen(frame, 'fullpagechange', () => {
      if (controller.phase === 'closed') undos.clear();
      report();
    }),
    fullscreen.subscribe(() => report()),
    controller.destroy,
  );
  return { origin: () => origin, serve, followKinescope, release };
}
