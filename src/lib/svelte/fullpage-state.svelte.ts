import { untrack } from 'svelte';
import type { Attachment } from 'svelte/attachments';
import type { FullpageController, FullpageOptions, Phase } from '../core/types.js';
import { listen } from '../core/undo.js';
import { bindFullpage } from './action.js';
import { read, type MaybeGetter } from './maybe-getter.js';

/** A controller whose state is reactive. Give it an element with `{@attach state.attach}`. */
export class FullpageState {
  #options: MaybeGetter<FullpageOptions>;
  #controller: FullpageController | undefined;
  #phase = $state<Phase>('closed');
  #isNative = $state(false);
  /** `open()` was called before there was an element. */
  #opensOnAttach = false;

  constructor(options: MaybeGetter<FullpageOptions> = {}) {
    this.#options = options;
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
    const { controller, update } = bindFullpage(element);
    this.#controller = controller;
    const stop = listen(element, 'fullpagechange', () =>
      untrack(() => {
        if (this.#controller !== controller) return;
        this.#phase = controller.phase;
        this.#isNative = controller.isNative;
      }),
    );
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
      controller.destroy();
      stop();
      if (this.#controller === controller) this.#controller = undefined;
    };
  };

  open = async (): Promise<void> => {
    this.#opensOnAttach = !this.#controller;
    await untrack(() => this.#controller?.open());
  };

  close = async (): Promise<void> => {
    this.#opensOnAttach = false;
    await untrack(() => this.#controller?.close());
  };

  toggle = (): Promise<void> =>
    (this.#controller?.isOpen ?? this.#opensOnAttach) ? this.close() : this.open();

  enterNative = async (): Promise<boolean> =>
    untrack(() => this.#controller?.enterNative() ?? false);

  exitNative = async (): Promise<void> => untrack(() => this.#controller?.exitNative());
}
