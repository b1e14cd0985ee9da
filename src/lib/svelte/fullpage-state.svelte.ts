import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import type { FullpageController, FullpageOptions, Phase } from '../core/types.js';
import { listen } from '../dom/undo.js';
import { bindFullpage } from './action.js';
import { read, type MaybeGetter } from './maybe-getter.js';

/** A controller whose state is reactive. Give it an element with `{@attach state.attach}`. */
export class FullpageState {
  #options: MaybeGetter<FullpageOptions>;
  #controller: FullpageController | undefined;
  #element = $state.raw<Element>();
  #phase = $state<Phase>('closed');
  #isNative = $state(false);
  /** `open()` was called before there was an element. */
  #opensOnAttach = false;

  constructor(options: MaybeGetter<FullpageOptions> = {}) {
    this.#options = options;
  }

  /** What it is attached to. */
  get element(): Element | undefined {
    return this.#element;
  }

  get phase(): Phase {
    return this.#phase;
  }

  /** The latest request: true while opening or open. */
  get isOpen(): boolean {
    return this.#phase === 'opening' || this.#phase === 'open';
  }

  get isNative(): boolean {
    return this.#isNative;
  }

  /** The options as they are now. */
  get options(): FullpageOptions {
    return read(this.#options);
  }

  attach: Attachment<Element> = (element) => {
    const { controller, update, destroy } = bindFullpage(element);
    this.#controller = controller;
    this.#element = element;
    const stop = listen(element, 'fullpagechange', () => this.#mirror(controller));
    // An effect of its own, so that a changed option does not attach anew.
    $effect(() => {
      const options = { ...this.options };
      options.labels &&= { ...options.labels };
      untrack(() => {
        update(options);
        if (this.#opensOnAttach) this.open();
      });
    });
    return () => {
      destroy();
      stop();
      if (this.#controller !== controller) return;
      this.#mirror(controller);
      this.#controller = this.#element = undefined;
    };
  };

  #mirror(controller: FullpageController | undefined): void {
    if (controller !== this.#controller) return;
    this.#phase = controller?.phase ?? (this.#opensOnAttach ? 'opening' : 'closed');
    this.#isNative = !!controller?.isNative;
  }

  /** With no element yet it is "opening" all the same, so that an `{#if}` can bring one. */
  async #request(wanted: 'open' | 'close'): Promise<void> {
    const controller = this.#controller;
    this.#opensOnAttach = !controller && wanted === 'open';
    if (controller) await untrack(controller[wanted]);
    // A request that failed, or was overtaken before it began, has sent no event.
    this.#mirror(controller);
  }

  open = (): Promise<void> => this.#request('open');

  close = (): Promise<void> => this.#request('close');

  toggle = (): Promise<void> =>
    (this.#controller?.phase.startsWith('open') ?? this.#opensOnAttach)
      ? this.close()
      : this.open();

  enterNative = async (): Promise<boolean> =>
    untrack(() => this.#controller?.enterNative() ?? false);

  exitNative = async (): Promise<void> => untrack(() => this.#controller?.exitNative());

  next = async (): Promise<void> => untrack(() => this.#controller?.next());

  previous = async (): Promise<void> => untrack(() => this.#controller?.previous());
}
