import { isObject } from '../dom/validate.js';

/** Reads another player's message: true to expand its frame, false to shrink it, or nothing. */
export type PlayerMapping = (data: unknown, event: MessageEvent) => boolean | undefined | void;

/** The Kinescope player asks for this on an iPhone, which has no fullscreen for iframes. */
export const kinescope: PlayerMapping = (data) =>
  isObject(data) &&
  data.type === 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE' &&
  typeof data.value === 'boolean'
    ? data.value
    : undefined;
