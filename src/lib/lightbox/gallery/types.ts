import type { DeepLink } from '../../features/history/browser-history.js';
import type { FullpageOptions, HistoryAdapter } from '../../core/types.js';
import type { VIEWER_LABELS } from './labels.js';

/** One of a video's files, as in `<source>`. */
export interface LightboxSource {
  src: string;
  type?: string;
  media?: string;
}

/** A video's subtitles, as in `<track>`. */
export interface LightboxTrack {
  src: string;
  /** @default 'subtitles' */
  kind?: string;
  srclang?: string;
  label?: string;
  default?: boolean;
}

export interface LightboxItem {
  /** The large picture, the video or the page. A custom slide needs none. */
  src?: string;
  /** Any other value counts as missing. @default 'video' for a video file, and otherwise 'image' */
  type?: 'image' | 'video' | 'iframe' | 'custom';
  /** Files to choose from, as in the attribute. A larger `src` is used for zooming. */
  srcset?: string;
  /** A small picture, shown while `src` loads, and in the strip. */
  thumbnail?: string;
  /** The thumbnail on the page, to grow from and return to. */
  element?: Element | null;
  alt?: string;
  caption?: string;
  /** A hint, until the file's own size is known. */
  width?: number;
  height?: number;
  /** Names the slide in a deep link. @default its number, from 1 */
  id?: string;
  /** A video's files. The browser plays the first that it can. */
  sources?: readonly (LightboxSource | string)[];
  tracks?: readonly LightboxTrack[];
  /**
   * What the download button saves: another URL (it has a slash or a query), a file name, or both.
   * `false` leaves the button out.
   */
  download?: string | { src?: string; name?: string } | boolean;
}

/** An item as JSON gives it: any field may be null, an id a number, and a size a string. */
export type LightboxData = {
  [Field in keyof LightboxItem]?:
    | LightboxItem[Field]
    | (Field extends 'id' | 'width' | 'height' ? string | number : never)
    | null;
};

export interface LightboxZoom {
  /** The limit, as a multiple of the size at rest. @default 4, or twice the file's own size */
  max?: number;
  /** Zoom by the wheel alone, with no Ctrl. @default false */
  wheel?: boolean;
  /** Let a small picture fill the window at rest. @default false */
  enlarge?: boolean;
}

/** Every string that the lightbox shows or announces. */
export interface LightboxLabels extends Partial<typeof VIEWER_LABELS> {
  /** Names an image that has no alt text. @default 'View image' */
  view?: string;
}

export interface LightboxOptions extends Pick<
  FullpageOptions,
  'duration' | 'easing' | 'effect' | 'native' | 'closeOnEscape' | 'label' | 'onchange' | 'onerror'
> {
  /** Go on from the last slide to the first. @default false */
  loop?: boolean;
  /** Show a strip of thumbnails. @default false */
  thumbnails?: boolean;
  /** Show a play button. A number is the milliseconds per slide. @default false; `true` is 4000 */
  slideshow?: boolean | number;
  /** Show a download button. @default false */
  download?: boolean;
  /** Show a button that rotates the picture by 90°, as the R key then does. @default false */
  rotate?: boolean;
  /** Play a link to YouTube or Vimeo as a slide. @default false */
  embeds?: boolean;
  /** With 'over', the picture takes the whole window. Under 640 px, beside is below. @default 'below' */
  captions?: 'over' | 'below' | 'beside';
  /** @default true */
  zoom?: boolean | LightboxZoom;
  /** Close on a click beside the picture. @default true */
  closeOnBackdrop?: boolean;
  /** Close on a drag up or down, and on a pinch in. @default true */
  closeOnDrag?: boolean;
  /**
   * The milliseconds without input after which the controls fade; `true` is 3000. With `false`
   * they never do. @default only while a slideshow plays
   */
  idle?: boolean | number;
  /** Show a button for real fullscreen, where the browser has it. @default true */
  fullscreen?: boolean;
  /** Let the Back button close it. Under SvelteKit, give `kitHistory`. @default false */
  history?: boolean | HistoryAdapter | ((link?: DeepLink) => HistoryAdapter);
  /** A query parameter that names the open slide, so that its URL can be shared. */
  deepLink?: string;
  labels?: LightboxLabels;
  /** Called with the first slide, and each one after it. */
  onslide?: (slide: { item: LightboxItem; index: number }) => void;
}

export interface LightboxParameters extends LightboxOptions {
  /** What opens: images, or links and boxes around them. @default 'img' */
  selector?: string;
  /** Step between the images that share a `data-lightbox-group`, or have none. @default true */
  group?: boolean;
}

/** What `createLightbox` gives. Each promise resolves when the viewer has come to rest. */
export interface LightboxController {
  /** Opens at a slide, or goes to it. One out of range becomes the nearest. @default 0 */
  open(index?: number): Promise<void>;
  close(): Promise<void>;
  next(): Promise<void>;
  previous(): Promise<void>;
  /** Changes these options, and keeps the others. */
  update(changes: LightboxParameters): void;
  destroy(): void;
}

/** What a snippet receives. */
export interface LightboxSlide<Item = LightboxItem> {
  item: Item;
  index: number;
  count: number;
  /** False for the neighbours, which are rendered off screen. */
  isCurrent: boolean;
  goTo(index: number): void;
  close(): void;
}
