import type { DeepLink } from '../../features/history/browser-history.js';
import type { FullpageOptions, HistoryAdapter } from '../../core/types.js';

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
  /** @default 'video' for a video file, and otherwise 'image' */
  type?: 'image' | 'video' | 'iframe' | 'custom';
  /** Files to choose from in place of `src`, as in the attribute. */
  srcset?: string;
  /** A small picture, to stand in while `src` loads and to show in the strip. */
  thumbnail?: string;
  /** The thumbnail on the page, to grow from and return to. */
  element?: Element | null;
  alt?: string;
  caption?: string;
  /** A hint, until the file has told its own size. */
  width?: number;
  height?: number;
  /** Names the slide in a deep link. @default its number, from 1 */
  id?: string;
  /** A video's files. The browser plays the first that it can. */
  sources?: readonly (LightboxSource | string)[];
  tracks?: readonly LightboxTrack[];
  /**
   * What the download button saves: another address (it has a slash or a query), a file name, or both.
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
export interface LightboxLabels {
  /** Names an image that has no alt text. @default 'View image' */
  view: string;
  /** @default 'Gallery' */
  gallery: string;
  /** @default '{index} of {count}' */
  counter: string;
  close: string;
  previous: string;
  next: string;
  zoomIn: string;
  zoomOut: string;
  /** Spoken after zooming. @default 'Zoom {percent}%' */
  zoomed?: string;
  panLeft?: string;
  panRight?: string;
  panUp?: string;
  panDown?: string;
  rotate?: string;
  play: string;
  pause: string;
  download: string;
  fullscreen: string;
  exitFullscreen: string;
  thumbnails: string;
  /** Describes the thumbnail of the slide that is showing. @default 'Showing' */
  current?: string;
  loading: string;
  stalled: string;
  failed: string;
  retry: string;
  follow: string;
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
  /** Show a button that turns the picture by a quarter, as the R key then does. @default false */
  rotate?: boolean;
  /** Play a link to YouTube or Vimeo as a slide. @default false */
  embeds?: boolean;
  /** Where the caption stands. On a narrow window, beside becomes below. @default 'over' */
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
  /** A query parameter that names the open slide, so that its address can be shared. */
  deepLink?: string;
  labels?: Partial<LightboxLabels>;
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
  /** False for the neighbours, which wait out of sight. */
  isCurrent: boolean;
  goTo(index: number): void;
  close(): void;
}
