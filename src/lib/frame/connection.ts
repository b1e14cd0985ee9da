import { findSelfClosing, isFreshEscape } from '../core/escape.js';
import { shared } from '../core/shared.js';
import { elementsOf } from '../core/tree.js';
import type { FullpageController, FullpageErrorReason } from '../core/types.js';
import { attempt, listen, undoAll, type Undo } from '../core/undo.js';
import { expectOptions, numberIn, ofType } from '../core/validate.js';
import { join } from './join.js';
import {
  anOrigin,
  ENVELOPE,
  isOurs,
  toOrigin,
  type FrameAction,
  type FrameState,
  type Report,
} from './messages.js';

export interface ConnectionState extends FrameState {
  /** `'absent'` if no host answered in time. A later request tries again. */
  status: 'connecting' | 'connected' | 'absent';
  isOpen: boolean;
}

export interface ConnectionOptions {
  /** The origin of the page around this frame. @default the frame's own */
  origin?: string;
  /** Milliseconds to wait for a host. @default 500 */
  timeout?: number;
  onchange?: (state: ConnectionState) => void;
  onerror?: (error: { reason: 'no-host' | FullpageErrorReason }) => void;
}

/** The methods are bound. They resolve when the host has finished, to false if it could not. */
export interface HostConnection extends Readonly<ConnectionState> {
  /** Whether a host answered the first greeting. */
  readonly ready: Promise<boolean>;
  open(): Promise<boolean>;
  close(): Promise<boolean>;
  toggle(): Promise<boolean>;
  /** Asks for the host's whole page, with its other frames, to go really fullscreen. */
  enterPageFullscreen(): Promise<boolean>;
  exitPageFullscreen(): Promise<boolean>;
  /** Opens and closes the frame along with an element in it, which so fills the host's window. */
  join(controller: FullpageController): Undo;
  /** Calls `listener` now and on each change, which makes this a Svelte store. */
  subscribe(listener: (state: ConnectionState) => void): Undo;
  destroy(): void;
}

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
    if (JSON.stringify(state) === JSON.stringify((state = { ...state, ...changes }))) return;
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
      event.defaultPrevented || shared().layers.length || findSelfClosing(elementsOf(event)).length;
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
