import { isElement } from '../../dom/tree.js';
import { asString, isHostedVideo } from './sources.js';
import type { LightboxData, LightboxItem, LightboxOptions } from './types.js';

/** A list of items that need not all exist at once. An array is one. */
export interface ItemList {
  length: number;
  at(index: number): LightboxData | undefined;
  findIndex(test: (item: LightboxData) => boolean): number;
  /** An item's place in the longer list that deep links go by, if there is one. */
  amongAll?(index: number): [ItemList, number];
}

/** An item, with what only markup can say of it. */
export interface MarkupItem extends LightboxItem {
  /** A caption that is more than text. */
  captionElement?: Element;
  /** An inline drawing, to show in place of a file. */
  diagram?: SVGSVGElement;
  /** Whether `element` is still waiting for its real picture. */
  showsPlaceholder?: boolean;
}

/** An item that the viewer can rely on. Its other fields are in `given`, unchecked. */
export interface ViewerItem extends Omit<MarkupItem, 'type' | 'sources' | 'tracks' | 'download'> {
  type: NonNullable<LightboxItem['type']> | 'embed';
  /** The user's own object, for their snippets and callbacks. */
  given: LightboxItem;
}

/** A caption or an alt text is cut after this many characters. Laying out millions takes seconds. */
export const LONGEST_TEXT = 10_000;

const VIDEO_FILE = /\.(mp4|m4v|mov|webm|ogv)([?#]|$)/i;

function asText(value: unknown): string | undefined {
  const text = typeof value === 'number' ? `${value}` : asString(value);
  return text && text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

const asLength = (value: unknown): number => (isFinite(+asText(value)!) ? +value! : 0);

const asElement = <Kind>(value: Kind): Kind | undefined => (isElement(value) ? value : undefined);

const firstSourceOf = ({ sources }: LightboxData): string | undefined =>
  Array.isArray(sources)
    ? sources.map((source) => asString(source?.src ?? source)).find(Boolean)
    : undefined;

export const urlOf = (item: LightboxData): string | undefined =>
  asString(item.src) ?? firstSourceOf(item);

/** Takes an item as a server gives it: a field that is null, or of the wrong kind, counts as missing. */
export function toViewerItem(data: LightboxData, { embeds }: LightboxOptions): ViewerItem {
  const given = data as MarkupItem;
  const src = urlOf(given);
  // Also a media type, such as `video/mp4`.
  const named = /^(image|video|iframe|custom)/.exec(
    asString(given.type)?.trim().toLowerCase() ?? '',
  )?.[0];
  const type = named ?? (firstSourceOf(given) || VIDEO_FILE.test(src!) ? 'video' : 'image');
  return {
    given,
    src,
    type: embeds && type !== 'custom' && isHostedVideo(src) ? 'embed' : (type as 'image'),
    srcset: type === 'image' ? asString(given.srcset) : undefined,
    thumbnail: asString(given.thumbnail),
    alt: asText(given.alt),
    caption: asText(given.caption),
    width: asLength(given.width),
    height: asLength(given.height),
    element: asElement(given.element),
    captionElement: asElement(given.captionElement),
    diagram: asElement(given.diagram),
    showsPlaceholder: given.showsPlaceholder,
  };
}
