/** The query parameters that this page's deep links use. */
export const deepLinkParams = new Set<string>();

/** A hash router's `#/next` or `#!next` names another page, and not a part of this one. */
export const isHashRoute = (hash: string): boolean => /^#(\/|!.)/.test(hash);

/** The page that an address stands for, whatever is open on it or scrolled to. */
export function routeOf(address: string): string {
  const { pathname, searchParams, hash } = new URL(address);
  for (const param of deepLinkParams) searchParams.delete(param);
  return `${pathname}?${searchParams}${isHashRoute(hash) ? hash : ''}`;
}
