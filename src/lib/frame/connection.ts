import { isPlainEscape } from '../core/keyboard/escape.js';
import { findSelfClosing } from '../core/keyboard/open-popups.js';
import { shared } from '../dom/shared-state.js';
import { eventPath } from '../dom/tree.js';
import { attempt, listen, undoAll } from '../dom/undo.js';
import { expectOptions, numberIn, ofType } from '../dom/validate.js';
import { join } from './join.js';
import { anOrigin, ENVELOPE, isReport, toOrigin } from './messages.js';
import type { FrameAction, Report } from './messages.js';
import type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';

/** A greeting is repeated this often, in milliseconds, for a host whose script comes late. */
const REPEAT = 100;
const CLOSED = { phase: 'closed', isOpen: false, isNative: false } as const;

const createId = (): string => Math.random().toString(36).slice(2);

/** Connects a page inside an iframe to the `hostFrames()` of the page around it. */
export function connectToHost(options: ConnectionOptions = {}): HostConnection {
  expectOptions(options, {
    origin: anOrigin,
    timeout: numberIn(0),
    onchange: ofType('function'),
    onerror: ofType('function'),
  });
  const { timeout = 500, onchange, onerror } = options;
  const origin = options.origin ? toOrigin(options.origin) : window.origin;
  const listeners = new Set(onchange ? [onchange] : []);
  const unanswered = new Map<string, (report?: Report) => void>();
  const state: ConnectionState = { status: 'connecting', ...CLOSED, isPageFullscreen: false };
  let isDestroyed = false;

  async function request(action: FrameAction): Promise<boolean> {
    if (isDestroyed) return false;
    const hasHost = state.status === 'connected' || (await greet());
    // The answer waits for the animation, however long. A greeting tells whether there will be one.
    const answer = hasHost ? send(action, createId()) : undefined;
    if (hasHost) greet();
    const { reason } = (await answer) ?? { reason: 'no-host' as const };
    if (reason && !isDestroyed) attempt(() => onerror?.({ reason }));
    // The frame is open even if real fullscreen was refused.
    return !reason || (!action.endsWith('fullscreen') && state.isOpen);
  }

  /** Finds out whether a host is there. Without one, no request will be answered. */
  async function greet(): Promise<boolean> {
    const id = createId();
    const repeat = setInterval(() => post('hello', id), REPEAT);
    const deadline = setTimeout(giveUp, parent === window ? 0 : timeout);
    const isThere = !!(await send('hello', id));
    clearInterval(repeat);
    clearTimeout(deadline);
    return isThere;
  }

  /** Resolves to the host's answer, or to nothing if there is no host. */
  function send(action: FrameAction, id: string): Promise<Report | undefined> {
    const answer = new Promise<Report | undefined>((resolve) => unanswered.set(id, resolve));
    post(action, id);
    return answer.finally(() => unanswered.delete(id));
  }

  function post(action: FrameAction, id?: string): void {
    if (origin !== 'null' && parent !== window)
      parent.postMessage({ ...ENVELOPE, action, id }, origin);
  }

  function change(changes: Partial<ConnectionState>): void {
    if (JSON.stringify(state) === JSON.stringify({ ...state, ...changes })) return;
    Object.assign(connection, Object.assign(state, changes));
    for (const listener of listeners) attempt(() => listener({ ...state }));
  }

  function giveUp(): void {
    change({ status: 'absent', ...CLOSED });
    for (const resolve of unanswered.values()) resolve();
  }

  function onmessage(event: MessageEvent): void {
    if (event.source !== parent || event.origin !== origin || !isReport(event.data)) return;
    const { phase, isNative, isPageFullscreen, id } = event.data;
    const isOpen = phase.startsWith('open');
    change({ status: 'connected', phase, isOpen, isNative, isPageFullscreen });
    unanswered.get(id!)?.(event.data);
  }

  // Keys do not leave a frame. What is open in here has the first claim to this one.
  function onkeydown(event: KeyboardEvent): void {
    if (!state.isOpen || !isPlainEscape(event) || event.defaultPrevented) return;
    if (!shared().layers.length && !findSelfClosing(eventPath(event)).length) post('escape');
  }

  const closeIfOpen = (): unknown => state.isOpen && post('close');
  const connection: HostConnection = {
    ...state,
    ready: greet(),
    open: () => request('open'),
    close: () => request('close'),
    toggle: () => request('toggle'),
    enterPageFullscreen: () => request('enter-page-fullscreen'),
    exitPageFullscreen: () => request('exit-page-fullscreen'),
    join: (controller) => join(connection, controller),
    subscribe(listener) {
      listeners.add(listener);
      listener({ ...state });
      return () => void listeners.delete(listener);
    },
    // Last first: the host is told, and the listeners are not.
    destroy: undoAll(
      giveUp,
      () => listeners.clear(),
      () => (isDestroyed = true),
      closeIfOpen,
      listen(window, 'message', onmessage),
      listen(window, 'keydown', onkeydown),
      // The next page in this frame may have no exit.
      listen(window, 'pagehide', closeIfOpen),
    ),
  };
  return connection;
}
