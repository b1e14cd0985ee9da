// The players of YouTube and Vimeo: their URLs, and the messages that say when a video ends.
import type { Size } from '../../dom/geometry.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

const GREETING_INTERVAL = 250;

export interface HostedVideo {
  /** The player's URL, in the host's private mode. */
  src: string;
  ratio?: Size;
  /** The message that the player answers once it listens, and those that subscribe to its end. */
  greeting: object;
  subscriptions: object[];
}

/** From `90`, `90s`, `1m30s` or `1:30`. */
function secondsIn(time: string | null): number {
  const [, hours, minutes, seconds] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)(?:\.\d+)?s?)?$/.exec(time ?? '') ??
    /^(?:(\d+):)?(\d+):(\d+)$/.exec(time!) ??
    [];
  return [hours, minutes, seconds].reduce((sum, part = '0') => sum * 60 + +part, 0);
}

function youTube({ hostname, pathname, searchParams }: URL, start: number) {
  const [, kind, named] = pathname.split('/');
  // Liked videos, Watch later and the like belong to one account, and an embed refuses them.
  if (/^(LL|WL|LM|HL)/.test(searchParams.get('list')!)) searchParams.delete('list');
  const list = searchParams.get('list');
  const id = hostname.endsWith('youtu.be')
    ? kind
    : (searchParams.get('v') ?? named) || (list && 'videoseries');
  if (!id || !/^[\w-]+$/.test(id)) return;
  const query = new URLSearchParams({ autoplay: '1', playsinline: '1', enablejsapi: '1' });
  const end = secondsIn(searchParams.get('end'));
  const kept = { start, end, list, channel: searchParams.get('channel') };
  for (const [name, value] of Object.entries(kept)) if (value) query.set(name, `${value}`);
  return {
    src: `https://www.youtube-nocookie.com/embed/${id}?${query}`,
    ratio: kind === 'shorts' ? { width: 9, height: 16 } : undefined,
    greeting: { event: 'listening' },
    subscriptions: [{ event: 'command', func: 'addEventListener', args: ['onError'] }],
  };
}

function vimeo({ pathname, searchParams }: URL, start: number) {
  const [, id, key = searchParams.get('h')] =
    /^\/(\d+)(?:\/([\da-f]+)\b)?/.exec(pathname) ?? /\/(\d+)\/?$/.exec(pathname) ?? [];
  if (!id) return;
  // An unlisted video plays only with its key.
  const query = new URLSearchParams({ ...(key && { h: key }), autoplay: '1', dnt: '1' });
  return {
    src: `https://player.vimeo.com/video/${id}?${query}${start ? `#t=${start}s` : ''}`,
    greeting: { method: 'ping' },
    subscriptions: ['ended', 'error'].map((value) => ({ method: 'addEventListener', value })),
  };
}

/** The player for a URL that `isHostedVideo`, from the time in that URL. */
export function hostedVideoAt(link: string): HostedVideo | undefined {
  const url = new URL(link);
  const { searchParams: query, hash, hostname } = url;
  const time =
    query.get('t') ??
    query.get('start') ??
    query.get('time_continue') ??
    new URLSearchParams(hash.slice(1)).get('t') ??
    // Vimeo's own links give milliseconds.
    `${Number(query.get('ts')) / 1000}`;
  return (hostname.endsWith('vimeo.com') ? vimeo : youTube)(url, secondsIn(time));
}

/** Reads a player's message, which is JSON or an object. One that failed has nothing more to play. */
export function readPlayerMessage(data: unknown): { isReady: boolean; isOver: boolean } {
  let message;
  try {
    message = typeof data === 'string' ? JSON.parse(data) : data;
  } catch {
    // It is not for us.
  }
  const { event, info } = Object(message);
  const state = event === 'onStateChange' ? info : info?.playerState;
  return {
    isReady: event === 'ready' || event === 'onReady',
    isOver: state === 0 || ['ended', 'finish', 'error', 'onError'].includes(event),
  };
}

/** Makes a player's frame send `ended`, as a video does. */
export function watchPlayer(frame: HTMLIFrameElement, video: HostedVideo): Undo {
  const send = (message: object): void =>
    frame.contentWindow?.postMessage(JSON.stringify(message), new URL(video.src).origin);
  let hasAnswered = false;
  let greeter: ReturnType<typeof setInterval> | undefined;
  const greet = (): unknown => hasAnswered || send(video.greeting);

  function onmessage({ source, data }: MessageEvent): void {
    if (source !== frame.contentWindow) return;
    const { isReady, isOver } = readPlayerMessage(data);
    if (isReady || !hasAnswered) video.subscriptions.forEach(send);
    hasAnswered = true;
    if (!isOver) return;
    frame.dataset.playback = 'ended';
    frame.dispatchEvent(new Event('ended'));
  }

  return undoAll(
    () => clearInterval(greeter),
    // A player starts to listen some time after its frame has loaded.
    listen(frame, 'load', () => (greeter ??= setInterval(greet, GREETING_INTERVAL))),
    listen(window, 'message', onmessage),
  );
}
