import type { LightboxItem } from './types.js';

export interface Candidate {
  url: string;
  /** In pixels, if a `w` descriptor says. */
  width?: number;
}

/** The address in full, unless it could run a script. */
export function safeUrl(address: string | undefined): string | undefined {
  try {
    const { href, protocol } = new URL(address!, document.baseURI);
    const isSafe =
      !/^(javascript|vbscript|mailto|tel|data):$/.test(protocol) ||
      /^data:(image|video)\//.test(href);
    return address && isSafe ? href : undefined;
  } catch {
    return undefined;
  }
}

export const isVideoFile = (address = ''): boolean =>
  /\.(mp4|m4v|mov|webm|ogv)([?#]|$)/i.test(address);

export const typeOf = ({ type, src }: LightboxItem): NonNullable<LightboxItem['type']> =>
  type ?? (isVideoFile(src) ? 'video' : 'image');

/** The candidates of a `srcset`, smallest first. An address may hold commas. */
export function parseSrcset(srcset: string): Candidate[] {
  return [...srcset.matchAll(/[\s,]*(\S*[^\s,])(?:,|\s+(?:([\d.]+)([wx]))?[^,]*|$)/g)]
    .map(([, address, size = 1, unit]) => ({ url: safeUrl(address)!, size: +size, unit }))
    .filter(({ url }) => url)
    .sort((first, second) => first.size - second.size)
    .map(({ url, size, unit }) => ({ url, width: unit === 'w' ? size : undefined }));
}

export function candidatesOf({ src, srcset = '' }: LightboxItem): Candidate[] {
  const candidates = parseSrcset(srcset);
  const url = safeUrl(src);
  return candidates.length || !url ? candidates : [{ url }];
}

/** The smallest file that has this many pixels across, or else the largest. */
export const chooseCandidate = (candidates: Candidate[], pixels: number): Candidate | undefined =>
  candidates.find(({ width = 0 }) => width >= pixels) ?? candidates.at(-1);
