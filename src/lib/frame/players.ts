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

/** The answer of the first mapping that has one. */
export function readPlayerMessage(
  players: readonly PlayerMapping[],
  event: MessageEvent,
): boolean | undefined {
  for (const read of players) {
    try {
      const shouldOpen = read(event.data, event);
      if (typeof shouldOpen === 'boolean') return shouldOpen;
    } catch {
      // A mapping sees every message, also those that are malformed or somebody else's.
    }
  }
}
