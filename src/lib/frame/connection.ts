import { findSelfClosing, isFreshEscape } from '../core/keyboard/escape.js';
import type { FullpageErrorReason } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { eventPath } from '../dom/tree.js';
import { attempt, listen, undoAll } from '../dom/undo.js';
import { expectOptions, numberIn, ofType } from '../dom/validate.js';
import { join } from './join.js';
import { anOrigin, ENVELOPE, isOurs, toOrigin, type FrameAction, type Report } from './messages.js';
import type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';

/** A greeting is repeated this often, in milliseconds, for a host whose script comes late. */
const REPEAT = 100;

/** Connects a page inside an iframe to the `hostFrames()` of the page around it. */
export function connectToHost(options: ConnectionOptions = {}): HostConnection {
  expectOptions(options, {
    origin: anOrigin,
    timeout: numberIn(0),
    onchange: ofType('function'),
    onerror: ofType('function'),
  });
  const origin = options.origin ? toOrigin(options.origin) : window.origin;
  const { timeout = 500 } = options;
  const listeners = new Set(options.onchange && [options.onchange]);
  const awaited = new Map<string, (report?: Report) => void>();
  let state: ConnectionState = {
    status: 'connecting',
    phase: 'closed',
    isOpen: false,
    isNative: false,
    isPageFullscreen: false,
  };
  let isDestroyed = false;

  function change(changes: Partial<ConnectionState>): void {
    const before = JSON.stringify(state);
    state = { ...state, ...changes };
    if (JSON.stringify(state) === before) return;
    for (const listener of listeners) attempt(() => listener(state));
  }

  function post(action: FrameAction, id?: string): void {
    if (origin !== 'null' && parent !== window)
      parent.postMessage({ ...ENVELOPE, action, id }, origin);
  }

  function send(action: FrameAction): { id: string; answer: Promise<Report | undefined> } {
    const id = Math.random().toString(36).slice(2);
    const answer = new Promise<Report | undefined>((resolve) => awaited.set(id, resolve));
    post(action, id);
    return { id, answer: answer.finally(() => awaited.delete(id)) };
  }

  /** Finds out whether a host is there. Without one, nothing that is awaited will be answered. */
  async function greet(): Promise<boolean> {
    const { id, answer } = send('hello');
    const repeat = setInterval(() => post('hello', id), REPEAT);
    const deadline = setTimeout(giveUp, parent === window ? 0 : timeout);
    const isThere = !!(await answer);
    clearInterval(repeat);
    clearTimeout(deadline);
    return isThere;
  }

  function giveUp(): void {
    change({ status: 'absent', phase: 'closed', isOpen: false, isNative: false });
    for (const resolve of awaited.values()) resolve();
  }

  async function ask(action: FrameAction): Promise<boolean> {
    if (isDestroyed || (state.status !== 'connected' && !(await greet()))) return fail('no-host');
    const { answer } = send(action);
    // The answer waits for the motion, however long. This tells whether there will be one at all.
    greet();
    const report = await answer;
    if (report && !report.reason) return true;
    // Refused real fullscreen, the frame is open all the same.
    return fail(report?.reason ?? 'no-host') || (!action.endsWith('fullscreen') && state.isOpen);
  }

  function fail(reason: 'no-host' | FullpageErrorReason): false {
    if (!isDestroyed) attempt(() => options.onerror?.({ reason }));
    return false;
  }

  function onmessage({ data, source, origin: sender }: MessageEvent): void {
    if (source !== parent || sender !== origin || !isOurs(data) || data.action !== 'state') return;
    const report = data as unknown as Report;
    const { phase, isNative, isPageFullscreen } = report;
    if (!/^(closed|opening|open|closing)$/.test(phase)) return;
    change({
      status: 'connected',
      phase,
      isOpen: phase.startsWith('open'),
      isNative,
      isPageFullscreen,
    });
    awaited.get(report.id!)?.(report);
  }

  // Keys do not leave a frame. What is open in here has the first claim to this one.
  function onkeydown(event: KeyboardEvent): void {
    const isTaken =
      event.defaultPrevented || shared().layers.length || findSelfClosing(eventPath(event)).length;
    if (isFreshEscape(event) && state.isOpen && !isTaken) post('escape');
  }

  const stop = undoAll(
    listen(window, 'message', onmessage),
    listen(window, 'keydown', onkeydown),
    // The next page in this frame may know of no way out.
    listen(window, 'pagehide', () => state.isOpen && post('close')),
  );

  const connection: HostConnection = {
    get status() {
      return state.status;
    },
    get phase() {
      return state.phase;
    },
    get isOpen() {
      return state.isOpen;
    },
    get isNative() {
      return state.isNative;
    },
    get isPageFullscreen() {
      return state.isPageFullscreen;
    },
    ready: greet(),
    open: () => ask('open'),
    close: () => ask('close'),
    toggle: () => ask('toggle'),
    enterPageFullscreen: () => ask('enter-page-fullscreen'),
    exitPageFullscreen: () => ask('exit-page-fullscreen'),
    join: (controller) => join(connection, controller),
    subscribe(listener) {
      listeners.add(listener);
      listener(state);
      return () => void listeners.delete(listener);
    },
    destroy() {
      if (state.isOpen) post('close');
      isDestroyed = true;
      listeners.clear();
      stop();
      giveUp();
    },
  };
  return connection;
}
