import type { Attachment } from 'svelte/attachments';
import { createSubscriber } from 'svelte/reactivity';
import { fullscreen } from '../core/fullscreen/standalone.js';
import type { FullpageError, NativeOptions } from '../core/types.js';
import { read, type MaybeGetter } from './maybe-getter.js';

/**
 * Real fullscreen as reactive state: for the page, for the element that a getter gives, or for the
 * one that it is attached to. It listens only while something reads it.
 */
export class FullscreenState {
  /** `null` once an attached element has gone, which must not mean the whole page. */
  #source = $state.raw<MaybeGetter<Element | null | undefined>>();
  #options: MaybeGetter<NativeOptions>;
  /** For a clean-up: there, state reads as it was before the update. */
  #attached?: Element;
  #error = $state.raw<FullpageError>();
  #track = createSubscriber((update) => {
    let isListening = false;
    const stop = fullscreen.subscribe(() => isListening && update());
    isListening = true;
    return stop;
  });

  constructor(
    element?: MaybeGetter<Element | null | undefined>,
    options: MaybeGetter<NativeOptions> = {},
  ) {
    this.#source = element;
    this.#options = options;
  }

  get #target(): Element | null | undefined {
    return this.#source === undefined ? globalThis.document?.documentElement : read(this.#source);
  }

  /** False on a server. */
  get isSupported(): boolean {
    return fullscreen.isSupported;
  }

  /** Whatever is in fullscreen, this state's element or another. */
  get element(): Element | null {
    this.#track();
    return fullscreen.element;
  }

  /** Whether this state's element is in fullscreen. */
  get isActive(): boolean {
    return this.element === (this.#target ?? false);
  }

  /** The browser's own fullscreen (F11), as far as a page can tell. */
  get isBrowserFullscreen(): boolean {
    this.#track();
    return fullscreen.isBrowserFullscreen;
  }

  /** Why the last request failed, if it did. */
  get error(): FullpageError | undefined {
    return this.#error;
  }

  attach: Attachment<Element> = (element) => {
    this.#source = this.#attached = element;
    return () => {
      // With an outro, an element goes only after the one that replaces it has come.
      if (this.#attached === element) this.#source = null;
    };
  };

  /** Resolves to false if the browser says no, or the element is not there yet. */
  request = async (): Promise<boolean> => {
    const target = this.#target;
    this.#error = target ? undefined : { reason: 'detached' };
    const onerror = (error: FullpageError): void => void (this.#error = error);
    return !!target && fullscreen.request(target, { ...read(this.#options), onerror });
  };

  /** Leaves fullscreen, if it is this state's element that has it. */
  exit = async (): Promise<void> => {
    if (this.isActive) await fullscreen.exit();
  };

  toggle = (): Promise<boolean> => (this.isActive ? this.exit().then(() => false) : this.request());
}
