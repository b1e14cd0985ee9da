export interface Candidate {
  url: string;
  /** In pixels, if a `w` descriptor says. */
  width?: number;
  /** Otherwise its `x` descriptor. */
  density?: number;
}

export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;

/** The address in full, unless it could run a script. */
export function safeUrl(address: string | undefined): string | undefined {
  if (!address) return;
  try {
    const { href, protocol } = new URL(address, document.baseURI);
    const isSafe =
      !/^(javascript|vbscript|mailto|tel|data):$/.test(protocol) ||
      /^data:(image|video)\//.test(href);
    return isSafe ? href : undefined;
  } catch {
    return undefined;
  }
}

/** An iframe makes a document of its file, and one from a `data:` address could be a script. */
const isSafeInFrame = (url: string): boolean =>
  /^(https?:|blob:|about:blank|data:(image|video)\/(?!svg|xml)\w+[;,])/i.test(url) ||
  url.startsWith(location.protocol);

export interface RequestSettings {
  crossOrigin?: 'anonymous';
  referrerPolicy?: ReferrerPolicy;
}

/** How the page asks for a thumbnail, which is how its large file is asked for too. */
export function requestSettingsOf(thumbnail: Element | null | undefined): RequestSettings {
  const { crossOrigin, referrerPolicy } = (thumbnail ?? {}) as RequestSettings;
  const isLinkPrivate = thumbnail?.closest('a[rel~=noreferrer],a[referrerpolicy=no-referrer]');
  return {
    crossOrigin,
    referrerPolicy: referrerPolicy || (isLinkPrivate ? 'no-referrer' : undefined),
  };
}

/** The candidates of a `srcset`, smallest first. An address may hold commas. */
export function parseSrcset(srcset: string): Candidate[] {
  return [...srcset.matchAll(/[\s,]*(\S*[^\s,])(?:,|\s+(?:([\d.]+)([wx]))?[^,]*|$)/g)]
    .map(([, address, size = 1, unit]) => ({ url: safeUrl(address)!, size: +size, unit }))
    .filter(({ url }) => url)
    .sort((first, second) => first.size - second.size)
    .map(({ url, size, unit }) => (unit === 'w' ? { url, width: size } : { url, density: size }));
}

export function candidatesOf({
  src,
  srcset = '',
  type,
}: {
  src?: string;
  srcset?: string;
  type: string;
}): Candidate[] {
  const listed = parseSrcset(srcset);
  const url = safeUrl(src);
  const candidates = listed.length || !url ? listed : [{ url }];
  return type === 'iframe' ? candidates.filter(({ url }) => isSafeInFrame(url)) : candidates;
}

/**
 * The smallest file that has this many pixels across, or else the largest. Until it is known how
 * many pixels `1x` stands for, that is the file that the page would take for this screen.
 */
export function chooseCandidate(
  candidates: Candidate[],
  pixels: number,
  pixelsPerDensity = pixels / devicePixelRatio,
): Candidate | undefined {
  const isSharp = ({ width, density = 0 }: Candidate): boolean =>
    (width ?? density * pixelsPerDensity) >= pixels - 0.5;
  return candidates.find(isSharp) ?? candidates.at(-1);
}
