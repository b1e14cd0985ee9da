import { createFullpage } from '../fullpage/create-fullpage.js';
import { fullscreen } from '../core/fullscreen/standalone.js';
import type {
  FullpageController,
  FullpageError,
  FullpageErrorReason,
  FullpageOptions,
} from '../core/types.js';
import { holdStyles } from '../dom/hold-styles.js';
import { shared } from '../dom/shared-state.js';
import { UndoMap } from '../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { ENVELOPE, type FrameAction, type Report, type Request } from './messages.js';

/** A frame as its host sees it. */
export class HostedFrame {
  /** The origin of the page in the frame, once that has sent a message of ours. Reports go there. */
  origin?: string;
  release: Undo;
  #frame: HTMLIFrameElement;
  #options: FullpageOptions;
  #controller: FullpageController;
  #undos = new UndoMap();
  #isPlayerFullscreen = false;

  constructor(frame: HTMLIFrameElement, options: FullpageOptions) {
    this.#frame = frame;
    this.#options = options;
    this.#controller = createFullpage(frame, options);
    this.release = undoAll(
      this.#undos.clear,
      listen(frame, 'fullpagechange', () => {
        if (this.#controller.phase === 'closed') this.#undos.undo('player');
        this.#report();
      }),
      fullscreen.subscribe(() => this.#report()),
      this.#controller.destroy,
    );
  }

  /** Performs the frame's request, and reports the result. */
  async serve({ action, id }: Request, origin = this.origin): Promise<void> {
    let reason: FullpageErrorReason | undefined;
    const onerror = (error: FullpageError): void => void (reason = error.reason);
    this.origin = origin;
    const stop = listen(this.#frame, 'fullpageerror', ({ detail }: CustomEvent<FullpageError>) =>
      onerror(detail),
    );
    await this.#perform(action, onerror);
    stop();
    this.#report({ id, reason });
  }

  /** The player keeps a state of its own, and has no message by which we could correct it. */
  followKinescope(isFullscreen: boolean): void {
    const controller = this.#controller;
    // Where something else has closed the frame, the player's button is one step behind for good.
    const isToggle = isFullscreen !== this.#isPlayerFullscreen;
    this.#isPlayerFullscreen = isFullscreen;
    if (!(isToggle ? !controller.isOpen : isFullscreen)) return void controller.close();
    this.#undos.keep('player', true, () => this.#leaveExitToPlayer());
    controller.open();
    if (!controller.isOpen) this.#undos.undo('player');
  }

  #leaveExitToPlayer(): Undo {
    const { exitButton, closeOnEscape } = this.#options;
    const { update, close } = this.#controller;
    update({ exitButton: exitButton ?? false, closeOnEscape: closeOnEscape ?? false });
    return undoAll(
      () => update({ exitButton, closeOnEscape }),
      holdStyles(this.#frame, { backgroundColor: 'var(--fullpage-background,#000)' }),
      // The next page in the frame has no button of the player's.
      listen(this.#frame, 'load', () => {
        this.#isPlayerFullscreen = false;
        close();
      }),
    );
  }

  #perform(action: FrameAction, onerror: (error: FullpageError) => void): unknown {
    switch (action) {
      case 'open':
      case 'close':
      case 'toggle':
        return this.#controller[action]();
      case 'escape': {
        const isOnTop = shared().layers.at(-1)?.element === this.#frame;
        return isOnTop && this.#options.closeOnEscape !== false && this.#controller.close();
      }
      case 'enter-page-fullscreen':
        return fullscreen.request(undefined, { onerror });
      case 'exit-page-fullscreen':
        return fullscreen.exit();
    }
  }

  #report(extra?: Partial<Report>): void {
    if (!this.origin) return;
    const { phase, isNative } = this.#controller;
    const isPageFullscreen = fullscreen.element === document.documentElement;
    this.#frame.contentWindow?.postMessage(
      { ...ENVELOPE, action: 'state', phase, isNative, isPageFullscreen, ...extra },
      this.origin,
    );
  }
}
