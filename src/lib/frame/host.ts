import { OPTION_RULES } from '../core/controller/options.js';
import type { FullpageOptions } from '../core/types.js';
import { shared } from '../dom/shared-state.js';
import { attempt, listen, undoAll, type Undo } from '../dom/undo.js';
import { expectOptions, type Rule } from '../dom/validate.js';
import { hostFrame, type HostedFrame } from './hosted-frame.js';
import { ACTIONS, anOrigin, isOurs, toOrigin, type Request } from './messages.js';
import { kinescope, type PlayerMapping } from './players.js';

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

/** Expands the iframes of this page that ask for it, until the returned function is called. */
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

  function readRequest(event: MessageEvent): Request | undefined {
    const { data } = event;
    if (isOurs(data)) {
      const action = ACTIONS.find((known) => known === data.action);
      return action && { action, id: typeof data.id === 'string' ? data.id : undefined };
    }
    for (const read of [kinescope, ...players]) {
      try {
        const wish = read(data, event);
        if (typeof wish === 'boolean') return { action: wish ? 'open' : 'close' };
      } catch {
        // A reader sees every message, also those that are malformed or somebody else's.
      }
    }
  }

  function onmessage(event: MessageEvent): void {
    const request = trusted.includes(event.origin) && readRequest(event);
    const frame = request && findFrame(document, event.source);
    if (!frame) return;
    for (const [other, hosted] of hostedFrames) {
      if (!other.isConnected && hostedFrames.delete(other)) hosted.release();
    }
    // A frame that has a controller of the page's own is left to that.
    if (!shared().targets.has(frame)) hostedFrames.set(frame, hostFrame(frame, options));
    attempt(() => hostedFrames.get(frame)?.serve(request, isOurs(event.data) && event.origin));
  }

  return undoAll(
    () => hostedFrames.forEach(({ release }) => release()),
    listen(window, 'message', onmessage),
  );
}

/** The iframe whose window this is. Nothing in a message has a say in that. */
function findFrame(
  root: Document | ShadowRoot,
  source: MessageEventSource | null,
): HTMLIFrameElement | undefined {
  if (!source || source === window) return;
  const frame = [...root.querySelectorAll('iframe')].find(
    ({ contentWindow }) => contentWindow === source,
  );
  if (frame) return frame;
  for (const { shadowRoot } of root.querySelectorAll('*')) {
    const inner = shadowRoot && findFrame(shadowRoot, source);
    if (inner) return inner;
  }
}
