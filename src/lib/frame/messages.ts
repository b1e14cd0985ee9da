import type { FullpageErrorReason } from '../core/types.js';
import { isObject, type Rule } from '../dom/validate.js';
import type { ConnectionState } from './types.js';

/** What every message of ours starts with. Fields and actions may be added within a version. */
export const ENVELOPE = { type: 'svelte-fullbleed', version: 1 } as const;

const ACTION = /^(hello|open|close|toggle|escape|(enter|exit)-page-fullscreen)$/;

export type FrameAction =
  'hello' | 'open' | 'close' | 'toggle' | 'escape' | `${'enter' | 'exit'}-page-fullscreen`;

/** From a frame to its host. */
export interface Request {
  action: FrameAction;
  /** Comes back in the answer. */
  id?: string;
}

/** From the host to a frame: on every change, and with `id` when a request has been dealt with. */
export interface Report extends Omit<ConnectionState, 'status' | 'isOpen'> {
  action: 'state';
  id?: string;
  /** Why the browser refused. */
  reason?: FullpageErrorReason;
}

export const isOurs = (data: unknown): data is Record<string, unknown> =>
  isObject(data) && data.type === ENVELOPE.type && data.version === ENVELOPE.version;

export const isReport = (data: unknown): data is Report =>
  isOurs(data) &&
  data.action === 'state' &&
  /^(closed|opening|open|closing)$/.test(`${data.phase}`);

export function readRequest({ action, id }: Record<string, unknown>): Request | undefined {
  if (typeof action !== 'string' || !ACTION.test(action)) return;
  return { action: action as FrameAction, id: typeof id === 'string' ? id : undefined };
}

export const anOrigin: Rule = [
  "an origin, such as 'https://example.com'",
  (origin: string): boolean => new URL(origin).origin === origin.replace(/\/$/, ''),
];

export const toOrigin = (url: string): string => new URL(url).origin;
