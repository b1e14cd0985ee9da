import type { ViewerItem } from '../gallery/items.js';
import { asString, candidatesOf, safeUrl } from '../gallery/sources.js';

/** The file that an item offers, and its name. With an empty name the browser chooses one. */
export function downloadOf(item: ViewerItem): { href: string; name: string } | undefined {
  const { download } = item;
  if (download === false) return;
  const own: { src?: unknown; name?: unknown } =
    typeof download === 'string'
      ? { [/\/|\?\w+=/.test(download) ? 'src' : 'name']: download }
      : Object(download);
  const shown = /image|video/.test(item.type) ? candidatesOf(item).at(-1)?.url : undefined;
  const address = safeUrl(asString(own.src)) ?? shown;
  // An inlined SVG would be a document, with its scripts, if the link were opened and not saved.
  const href = address?.replace(/^data:[^;,]*(svg|xml)[^;,]*/i, 'data:application/octet-stream');
  if (href) return { href, name: asString(own.name) ?? (href === address ? '' : 'image.svg') };
}
