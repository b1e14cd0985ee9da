import type { FullpageController, FullpageErrorReason, Phase } from '../core/types.js';
import type { Undo } from '../dom/undo.js';

export interface ConnectionState {
  /** `'absent'` if no host answered in time. A later request tries again. */
  status: 'connecting' | 'connected' | 'absent';
  /** Of the frame on the host's page. */
  phase: Phase;
  isOpen: boolean;
  /** Whether the frame is expanded in real fullscreen. */
  isNative: boolean;
  /** Whether the host's whole page is in real fullscreen. */
  isPageFullscreen: boolean;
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
  /** Requests real fullscreen for the host's whole page, with its other frames. */
  enterPageFullscreen(): Promise<boolean>;
  exitPageFullscreen(): Promise<boolean>;
  /** Opens and closes the frame along with an element in it, which so fills the host's window. */
  join(controller: FullpageController): Undo;
  /** Calls `listener` now and on each change, which makes this a Svelte store. */
  subscribe(listener: (state: ConnectionState) => void): Undo;
  destroy(): void;
}
