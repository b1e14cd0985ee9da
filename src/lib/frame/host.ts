import { OPTION_RULES } from '../core/controller/options.js';
import type { FullpageOptions } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { framesIn } from '../dom/frames.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, type Rule } from '../dom/validate.js';
import { hostFrame, type HostedFrame } from './hosted-frame.js';
import { anOrigin, isOurs, readRequest, toOrigin } from './messages.js';

/** Reads another player's message: true to expand its frame, false to shrink it, or nothing. */
export type PlayerMapping = (data: unknown, event: MessageEvent) => boolean | undefined | void;

export interface HostOptions extends FullpageOptions {
  /** The origins to obey, besides the page's own. @default [] */
  origins?: readonly string[];
  /** Readers for other players' messages. Kinescope's is built in. @default [] */
  players?: readonly PlayerMapping[];
}

const listOf = ([accepts, test]: Rule): Rule => [
  `an array, each entry ${accepts}`,
  (list: never[]) => Array.isArray(list) && list.every(test),
];

/** Expands the iframes of this page that request it, until the returned function is called. */
export function hostFrames(given: HostOptions = {}): Undo {
  expectOptions(given, {
    ...OPTION_RULES,
    origins: listOf(anOrigin),
    players: listOf(OPTION_RULES.onchange),
  });
  const { origins = [], players = [], ...options } = given;
  // A sandboxed or local page has the origin "null", which it shares with every other such page.
  const trusted = [window.origin, ...origins.map(toOrigin)].filter((origin) => origin !== 'null');
  const hostedFrames = new Map<HTMLIFrameElement, HostedFrame>();

  function hosted(source: MessageEventSource | null): HostedFrame | undefined {
    // By its window: nothing in a message has a say in that.
    const frame = source && framesIn(document).find((frame) => frame.contentWindow === source);
    if (!frame) return;
    for (const [other, { release }] of hostedFrames) {
      if (!other.isConnected && hostedFrames.delete(other)) release();
    }
    // A frame that has a controller of the page's own is left to that.
    if (!shared().targets.has(frame)) hostedFrames.set(frame, hostFrame(frame, options));
    return hostedFrames.get(frame);
  }

  /** What a page posts as it is left has no source any more. It is the top frame of its origin. */
  function closeTopFrame(origin: string): void {
    shared()
      .layers.map(({ element }) => hostedFrames.get(element as HTMLIFrameElement))
      .findLast((frame) => frame?.origin() === origin)
      ?.serve({ action: 'close' });
  }

  function onmessage(event: MessageEvent): void {
    const { data, origin, source } = event;
    if (!trusted.includes(origin)) return;
    if (isOurs(data)) {
      const request = readRequest(data);
      if (!source && request?.action === 'close') closeTopFrame(origin);
      else if (request) hosted(source)?.serve(request, origin);
      return;
    }
    // The Kinescope player sends this on an iPhone, which has no fullscreen for iframes.
    if (data?.type === 'KINESCOPE_PLAYER_FULLSCREEN_CHANGE' && typeof data.value === 'boolean')
      return hosted(source)?.followKinescope(data.value);
    for (const read of players) {
      try {
        const opens = read(data, event);
        if (typeof opens !== 'boolean') continue;
        return void hosted(source)?.serve({ action: opens ? 'open' : 'close' });
      } catch {
        // A mapping sees every message, also those that are malformed or somebody else's.
      }
    }
  }

  return undoAll(
    () => hostedFrames.forEach(({ release }) => release()),
    listen(window, 'message', onmessage),
  );
}
