import type { Box, Framing, Point } from '../dom/geometry.js';
import type { ElementSource } from '../dom/tree.js';

export type { ElementSource };

export type Phase = 'closed' | 'opening' | 'open' | 'closing';

/** One value for both directions, or one for each. */
export type Directional<T> = T | { open?: T; close?: T };

export interface FullpageChange {
  phase: Phase;
  isNative: boolean;
}

export type FullpageErrorReason =
  /** The browser has no Fullscreen API. */
  | 'unsupported'
  /** The page may not use it: an iframe without `allow="fullscreen"`. */
  | 'not-allowed'
  /** The request did not come from a click or a key press. */
  | 'no-gesture'
  /** The browser turned the request down for another reason. */
  | 'refused'
  /** `open()` was called on an element that is not in the document. */
  | 'detached'
  /** `open()` was called on an element inside a hidden ancestor. */
  | 'hidden'
  /** `open()` was called inside 16 elements that are open. */
  | 'too-deep'
  /** `open()` was called on an `<svg>` under a transformed ancestor. Wrap it in a `<div>`. */
  | 'trapped'
  /** The browser is below the floor that the README states. */
  | 'old-browser'
  /** A part of the library that loads on demand could not be fetched. */
  | 'load-failed';

export interface FullpageError {
  reason: FullpageErrorReason;
  cause?: unknown;
}

/** The strings that the core shows or announces. */
export interface Labels {
  /** @default 'Expand' */
  expand: string;
  /** @default 'Exit full page' */
  exit: string;
  /** The name while open, if there is no `label` and no title. @default 'Expanded view' */
  view: string;
  /** Spoken on opening, where focus stays in the element. @default '{name}, dialog' */
  opened?: string;
  /** Likewise on closing, unless focus is on a toggle. @default '{name}, closed' */
  closed?: string;
  /** Describes an element that has a `trigger`. @default 'Press Enter to expand' */
  hint: string;
  /** The button of a collapsed sidebar that has no name of its own. @default 'Sidebar' */
  sidebar: string;
}

/** The strings of a group's controls. */
export interface GroupLabels {
  /** @default 'Previous' */
  previous: string;
  /** @default 'Next' */
  next: string;
  /** @default '{index} of {count}' */
  counter: string;
  /** @default 'Start slideshow' */
  play: string;
  /** @default 'Pause slideshow' */
  pause: string;
}

export interface NativeOptions extends FullscreenOptions {
  /** A `ScreenDetailed` from `window.getScreenDetails()`. */
  screen?: Screen;
  /** Turns the screen this way and holds it there, where the device can. */
  orientation?: 'any' | 'natural' | 'landscape' | 'portrait' | OrientationType;
  /** Locks Escape, so that the page gets it. @default `closeOnEscape`; false for plain fullscreen */
  keyboard?: boolean;
}

export type Dock = 'top' | 'bottom' | 'left' | 'right' | 'start' | 'end' | 'float';

/** Something outside the target that joins it. It floats where it is, unless it has a `dock`. */
export type Companion =
  Element | string | null | undefined | { element?: Element | string | null; dock?: Dock };

/** How a router keeps "this element is open" in the session history. `key` names an opening. */
export interface HistoryAdapter {
  /** Whether the current entry says that the element is open. */
  has(key: string): boolean;
  /** Adds an entry that says so. A promise that it returns is waited for. */
  push(key: string): unknown;
  /** Leaves that entry, if it can be left now. Resolves when the history has moved. */
  pop(key: string, element?: Element): Promise<void> | void;
  /** Calls `listener` whenever the current entry changes, until the returned function is called. */
  subscribe(listener: () => void): () => void;
  /** Writes a deep link's changed value into the address, in place. */
  refresh?(): void;
}

/** What an effect knows. The element is already laid out at its open size. */
export interface Stage {
  element: HTMLElement;
  /** Where it stands when closed; `null` if that is hidden or out of sight. */
  from: Framing | null;
  /** Where it stands when open. */
  to: Box;
  /** The `origin` option's element, or else the element itself. */
  origin: Element;
  /** Where the click that caused this landed, if a click did. */
  pointer: Point | null;
  /** The eased position right now: 0 is closed, 1 is open. For effects that draw. */
  progress(): number;
  /** Has the effect called again, for the rest of the way, because one of its ends has moved. */
  replan(): void;
  /** Aborts when the motion is over, for whatever reason. Clean up then. */
  signal: AbortSignal;
}

/**
 * Describes the way from closed to open as Web Animations. The core sets their timing, plays them
 * backwards to close, turns them round in flight and cancels them.
 */
export type Effect = (stage: Stage) => Animation[];

export interface FullpageOptions {
  /** Milliseconds, from 0 to 3,600,000. @default 300 */
  duration?: Directional<number>;
  /** A CSS easing. @default 'ease-in-out' */
  easing?: Directional<string>;
  /** How it travels. @default morph() */
  effect?: Effect;
  /** What to grow from and return to. @default its own box */
  origin?: ElementSource;
  /** What toggles it on the element itself, besides Enter. @default 'none' */
  trigger?: 'none' | 'click' | 'dblclick';
  /** Also enter the browser's real fullscreen. @default false */
  native?: boolean | NativeOptions;
  /** @default true */
  closeOnEscape?: boolean;
  /** Make the page behind inert, and keep Tab inside. @default true */
  trapFocus?: boolean;
  /** Keep the page behind from scrolling. @default true */
  lockScroll?: boolean;
  /** Show an exit button, unless the element holds its own toggle. @default true */
  exitButton?: boolean;
  /**
   * Draw a button that opens it: always, or only while it has more than it shows.
   * @default false, but true with `selector`, in `<FullPage>` and in `<full-page>`
   */
  expandButton?: boolean | 'overflow';
  /** Open as a panel over a dimmed page: pixels, or one to four CSS lengths. @default 0 */
  inset?: number | string;
  /** With `inset`: a click beside the panel closes it. @default true */
  closeOnBackdrop?: boolean;
  /** The accessible name while open. @default its own name, or its title */
  label?: string;
  /** Strings, for translation. */
  labels?: Partial<Labels & GroupLabels>;
  /** Elements outside the target that stay visible and usable. */
  companions?: Companion | readonly Companion[];
  /** Fill this element, and leave the rest of the page usable. @default the viewport */
  container?: ElementSource;
  /**
   * What takes the spare height while open. A selector is tried inside the element. With `'zoom'`
   * the content keeps its closed layout, and is magnified to fit.
   * @default 'auto': the chart, map, editor or scroller that makes up most of it
   */
  fill?: 'auto' | 'zoom' | false | ElementSource;
  /** Let the Back button close it. @default false */
  history?: boolean | HistoryAdapter;
  /** Targets with the same one can be stepped through, in document order. */
  group?: string;
  /** With `group`: step on by itself, every 4 seconds or this many milliseconds. @default false */
  slideshow?: boolean | number;
  /** Keep the screen on while open, where the browser allows that. @default false */
  keepAwake?: boolean;
  /** Called with the detail of each `fullpagechange` event. */
  onchange?: (change: FullpageChange) => void;
  /** Called with the detail of each `fullpageerror` event. */
  onerror?: (error: FullpageError) => void;
}

/** The methods are bound and ignore an `Event` argument, so they serve as handlers. */
export interface FullpageController {
  readonly element: HTMLElement;
  readonly phase: Phase;
  /** The latest request: true while opening or open. */
  readonly isOpen: boolean;
  /** In the browser's real fullscreen through this controller. */
  readonly isNative: boolean;
  /** Resolves when motion has come to rest, also if a later call overtook this one. */
  open(): Promise<void>;
  close(): Promise<void>;
  toggle(): Promise<void>;
  /** Opens if need be. Resolves to false if the browser lacks or refuses real fullscreen. */
  enterNative(): Promise<boolean>;
  /** Drops back to full-page. */
  exitNative(): Promise<void>;
  /** Steps on from the open member of its `group`, if one is. Resolves when the other is open. */
  next(): Promise<void>;
  previous(): Promise<void>;
  /** Changes the given options; `undefined` restores a default. Never closes or restarts. */
  update(options: FullpageOptions): void;
  /** Puts everything back at once, from any phase. */
  destroy(): void;
}

declare global {
  interface HTMLElementEventMap {
    fullpagechange: CustomEvent<FullpageChange>;
    fullpageerror: CustomEvent<FullpageError>;
  }
}
