export interface Candidate {
  url: string;
  /** In pixels, if a `w` descriptor says. */
  width?: number;
  /** Otherwise its `x` descriptor. */
  density?: number;
}

type Files = { src?: string; srcset?: string; type: string };

export const asString = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;

/** A video's own page, or its player. A channel or a search is a web page like any other. */
const HOSTED_VIDEO =
  /^\w*:?\/\/(\w+\.)?(youtu\.be\/.|youtube(-nocookie)?\.com\/(watch|playlist|embed|(live|shorts|v)\/)|vimeo\.com\/(video\/|.+\/.+\/)?\d+\b)/i;

export const isHostedVideo = (url = ''): boolean => HOSTED_VIDEO.test(url);

/** The absolute URL, unless it could run a script. */
export function safeUrl(url: string | undefined): string | undefined {
  if (!url || !URL.canParse(url, document.baseURI)) return;
  const { href } = new URL(url, document.baseURI);
  if (!/^(javascript:|vbscript:|mailto:|tel:|data:(?!image\/|video\/))/.test(href)) return href;
}

/** An iframe makes a document of its file, and one from a `data:` URL could be a script. */
const isSafeInFrame = (url: string): boolean =>
  /^(https?:|blob:|about:blank|data:(image|video)\/(?!svg|xml)\w+[;,])/i.test(url) ||
  url.startsWith(location.protocol);

type RequestSettings = { crossOrigin: 'anonymous' | null; referrerPolicy?: ReferrerPolicy };

/** How the page requests a thumbnail. Its large file is requested the same way. */
export function requestSettingsOf(thumbnail: Element | null | undefined): RequestSettings {
  const { crossOrigin = null, referrerPolicy } = (thumbnail ?? {}) as RequestSettings;
  const isLinkPrivate = thumbnail?.closest('a[rel~=noreferrer],a[referrerpolicy=no-referrer]');
  if (isLinkPrivate && !referrerPolicy) return { crossOrigin, referrerPolicy: 'no-referrer' };
  return { crossOrigin, referrerPolicy: referrerPolicy || undefined };
}

/** The candidates of a `srcset`, smallest first. A URL may contain commas. */
export function parseSrcset(srcset: string): Candidate[] {
  return [...srcset.matchAll(/[\s,]*(\S*[^\s,])(?:,|\s+(?:([\d.]+)([wx]))?[^,]*|$)/g)]
    .map(([, url, size = 1, unit]) => ({ url: safeUrl(url)!, size: +size, unit }))
    .filter(({ url }) => url)
    .sort((first, second) => first.size - second.size)
    .map(({ url, size, unit }) => (unit === 'w' ? { url, width: size } : { url, density: size }));
}

export function candidatesOf({ src, srcset = '', type }: Files): Candidate[] {
  const listed = parseSrcset(srcset);
  const url = safeUrl(src);
  const candidates = listed.length || !url ? listed : [{ url }];
  return type === 'iframe' ? candidates.filter(({ url }) => isSafeInFrame(url)) : candidates;
}
