/** The query parameters that this page's deep links use. */
export const deepLinkParams = new Set<string>();

/** A hash router's `#/next` or `#!next` names another page, and not a place in this one. */
export const isHashRoute = (hash: string): boolean => /^#(\/|!.)/.test(hash);

/** The page that a URL stands for, whatever is open on it or scrolled to. */
export function routeOf(url: string): string {
  const { pathname, searchParams, hash } = new URL(url);
  for (const param of deepLinkParams) searchParams.delete(param);
  return `${pathname}?${searchParams}${isHashRoute(hash) ? hash : ''}`;
}
