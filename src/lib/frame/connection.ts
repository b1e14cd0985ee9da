import { isFreshEscape } from '../core/keyboard/escape.js';
import { findSelfClosing } from '../core/keyboard/open-popups.js';
import type { FullpageController, FullpageErrorReason, Phase } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { eventPath } from '../dom/tree.js';
import { attempt, listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, numberIn, ofType } from '../dom/validate.js';
import { HostChannel } from './host-channel.js';
import { join } from './join.js';
import { anOrigin, toOrigin, type FrameAction, type Report } from './messages.js';
import type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';

const CLOSED = { phase: 'closed', isOpen: false, isNative: false } as const;

/** Connects a page inside an iframe to the `hostFrames()` of the page around it. */
export function connectToHost(options: ConnectionOptions = {}): HostConnection {
  expectOptions(options, {
    origin: anOrigin,
    timeout: numberIn(0),
    onchange: ofType('function'),
    onerror: ofType('function'),
  });
  return new Connection(options);
}

class Connection implements HostConnection {
  readonly ready: Promise<boolean>;
  #state: ConnectionState = { status: 'connecting', ...CLOSED, isPageFullscreen: false };
  #listeners = new Set<(state: ConnectionState) => void>();
  #onerror: ConnectionOptions['onerror'];
  #channel: HostChannel;
  #stopListening: Undo;
  #isDestroyed = false;

  constructor({ origin, timeout = 500, onchange, onerror }: ConnectionOptions) {
    if (onchange) this.#listeners.add(onchange);
    this.#onerror = onerror;
    this.#channel = new HostChannel({
      origin: origin ? toOrigin(origin) : window.origin,
      timeout,
      onreport: this.#onreport,
      onabsent: () => this.#change({ status: 'absent', ...CLOSED }),
    });
    this.#stopListening = undoAll(
      listen(window, 'keydown', this.#onkeydown),
      // The next page in this frame may know of no way out.
      listen(window, 'pagehide', this.#closeIfOpen),
    );
    this.ready = this.#channel.greet();
  }

  get status(): ConnectionState['status'] {
    return this.#state.status;
  }

  get phase(): Phase {
    return this.#state.phase;
  }

  get isOpen(): boolean {
    return this.#state.isOpen;
  }

  get isNative(): boolean {
    return this.#state.isNative;
  }

  get isPageFullscreen(): boolean {
    return this.#state.isPageFullscreen;
  }

  open = (): Promise<boolean> => this.#ask('open');
  close = (): Promise<boolean> => this.#ask('close');
  toggle = (): Promise<boolean> => this.#ask('toggle');
  enterPageFullscreen = (): Promise<boolean> => this.#ask('enter-page-fullscreen');
  exitPageFullscreen = (): Promise<boolean> => this.#ask('exit-page-fullscreen');
  join = (controller: FullpageController): Undo => join(this, controller);

  subscribe = (listener: (state: ConnectionState) => void): Undo => {
    this.#listeners.add(listener);
    listener(this.#state);
    return () => void this.#listeners.delete(listener);
  };

  destroy = (): void => {
    this.#closeIfOpen();
    this.#isDestroyed = true;
    this.#listeners.clear();
    this.#stopListening();
    this.#channel.close();
  };

  async #ask(action: FrameAction): Promise<boolean> {
    if (this.#isDestroyed) return false;
    const hasHost = this.status === 'connected' || (await this.#channel.greet());
    const report = hasHost ? await this.#channel.request(action) : undefined;
    if (report && !report.reason) return true;
    this.#fail(report?.reason ?? 'no-host');
    // Refused real fullscreen, the frame is open all the same.
    return !action.endsWith('fullscreen') && this.isOpen;
  }

  #fail(reason: 'no-host' | FullpageErrorReason): void {
    if (!this.#isDestroyed) attempt(() => this.#onerror?.({ reason }));
  }

  #change(changes: Partial<ConnectionState>): void {
    const before = JSON.stringify(this.#state);
    this.#state = { ...this.#state, ...changes };
    if (JSON.stringify(this.#state) === before) return;
    for (const listener of this.#listeners) attempt(() => listener(this.#state));
  }

  #onreport = ({ phase, isNative, isPageFullscreen }: Report): void => {
    const isOpen = phase === 'opening' || phase === 'open';
    this.#change({ status: 'connected', phase, isOpen, isNative, isPageFullscreen });
  };

  #closeIfOpen = (): void => {
    if (this.isOpen) this.#channel.post('close');
  };

  // Keys do not leave a frame. What is open in here has the first claim to this one.
  #onkeydown = (event: KeyboardEvent): void => {
    const isTaken =
      event.defaultPrevented || shared().layers.length || findSelfClosing(eventPath(event)).length;
    if (isFreshEscape(event) && this.isOpen && !isTaken) this.#channel.post('escape');
  };
}
