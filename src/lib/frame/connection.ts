import { isPlainEscape } from '../core/keyboard/escape.js';
import { findSelfClosing } from '../core/keyboard/open-popups.js';
import type { FullpageController, Phase } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { eventPath } from '../dom/tree.js';
import { attempt, listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, numberIn, ofType } from '../dom/validate.js';
import { join } from './join.js';
import {
  anOrigin,
  ENVELOPE,
  isReport,
  toOrigin,
  type FrameAction,
  type Report,
} from './messages.js';
import type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';

/** A greeting is repeated this often, in milliseconds, for a host whose script comes late. */
const REPEAT = 100;

const createId = (): string => Math.random().toString(36).slice(2);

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
  status: ConnectionState['status'] = 'connecting';
  phase: Phase = 'closed';
  isOpen = false;
  isNative = false;
  isPageFullscreen = false;
  #listeners = new Set<(state: ConnectionState) => void>();
  #onerror: ConnectionOptions['onerror'];
  #origin: string;
  #timeout: number;
  #unanswered = new Map<string, (report?: Report) => void>();
  #stopListening: Undo;
  #isDestroyed = false;

  constructor({ origin, timeout = 500, onchange, onerror }: ConnectionOptions) {
    if (onchange) this.#listeners.add(onchange);
    this.#onerror = onerror;
    this.#origin = origin ? toOrigin(origin) : window.origin;
    this.#timeout = timeout;
    this.#stopListening = undoAll(
      listen(window, 'message', this.#onmessage),
      listen(window, 'keydown', this.#onkeydown),
      // The next page in this frame may have no exit.
      listen(window, 'pagehide', this.#closeIfOpen),
    );
    this.ready = this.#greet();
  }

  open = (): Promise<boolean> => this.#request('open');
  close = (): Promise<boolean> => this.#request('close');
  toggle = (): Promise<boolean> => this.#request('toggle');
  enterPageFullscreen = (): Promise<boolean> => this.#request('enter-page-fullscreen');
  exitPageFullscreen = (): Promise<boolean> => this.#request('exit-page-fullscreen');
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
    this.#giveUp();
  };

  async #request(action: FrameAction): Promise<boolean> {
    if (this.#isDestroyed) return false;
    const hasHost = this.status === 'connected' || (await this.#greet());
    const answer = hasHost ? this.#send(action) : undefined;
    // The answer waits for the animation, however long. This tells whether there will be one.
    if (hasHost) this.#greet();
    const report = await answer;
    if (report && !report.reason) return true;
    const reason = report?.reason ?? 'no-host';
    if (!this.#isDestroyed) attempt(() => this.#onerror?.({ reason }));
    // The frame is open even if real fullscreen was refused.
    return !action.endsWith('fullscreen') && this.isOpen;
  }

  /** Finds out whether a host is there. Without one, no request will be answered. */
  async #greet(): Promise<boolean> {
    const id = createId();
    const repeat = setInterval(() => this.#post('hello', id), REPEAT);
    const deadline = setTimeout(this.#giveUp, parent === window ? 0 : this.#timeout);
    const isThere = !!(await this.#send('hello', id));
    clearInterval(repeat);
    clearTimeout(deadline);
    return isThere;
  }

  /** Resolves to the host's answer, or to nothing if there is no host. */
  #send(action: FrameAction, id = createId()): Promise<Report | undefined> {
    const answer = new Promise<Report | undefined>((resolve) => this.#unanswered.set(id, resolve));
    this.#post(action, id);
    return answer.finally(() => this.#unanswered.delete(id));
  }

  #post(action: FrameAction, id?: string): void {
    if (this.#origin !== 'null' && parent !== window)
      parent.postMessage({ ...ENVELOPE, action, id }, this.#origin);
  }

  get #state(): ConnectionState {
    const { status, phase, isOpen, isNative, isPageFullscreen } = this;
    return { status, phase, isOpen, isNative, isPageFullscreen };
  }

  #change(changes: Partial<ConnectionState>): void {
    const before = JSON.stringify(this.#state);
    Object.assign(this, changes);
    if (JSON.stringify(this.#state) === before) return;
    for (const listener of this.#listeners) attempt(() => listener(this.#state));
  }

  #onmessage = ({ data, source, origin }: MessageEvent): void => {
    if (source !== parent || origin !== this.#origin || !isReport(data)) return;
    const { phase, isNative, isPageFullscreen } = data;
    const isOpen = phase === 'opening' || phase === 'open';
    this.#change({ status: 'connected', phase, isOpen, isNative, isPageFullscreen });
    this.#unanswered.get(data.id!)?.(data);
  };

  #giveUp = (): void => {
    this.#change({ status: 'absent', phase: 'closed', isOpen: false, isNative: false });
    for (const resolve of this.#unanswered.values()) resolve();
  };

  #closeIfOpen = (): void => {
    if (this.isOpen) this.#post('close');
  };

  // Keys do not leave a frame. What is open in here has the first claim to this one.
  #onkeydown = (event: KeyboardEvent): void => {
    const isTaken =
      event.defaultPrevented || shared().layers.length || findSelfClosing(eventPath(event)).length;
    if (isPlainEscape(event) && this.isOpen && !isTaken) this.#post('escape');
  };
}
