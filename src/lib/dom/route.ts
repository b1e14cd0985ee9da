/** The query parameters that this page's deep links use. */
export const deepLinkParams = new Set<string>();

/** A hash router's `#/next` or `#!next` names another page, and not a part of this one. */
export const isHashRoute = (hash: string): boolean => /^#(\/|!.)/.test(hash);

/** An address with a query parameter set, or removed. */
export function withParam(address: string, param: string, value: string | null): string {
  const url = new URL(address);
  if (value !== null) url.searchParams.set(param, value);
  else if (url.searchParams.has(param)) url.searchParams.delete(param);
  return url.href;
}

/** The page that an address stands for, whatever is open on it or scrolled to. */
export function routeOf(address: string): string {
  const { pathname, searchParams, hash } = new URL(address);
  for (const param of deepLinkParams) searchParams.delete(param);
  return `${pathname}?${searchParams}${isHashRoute(hash) ? hash : ''}`;
}
