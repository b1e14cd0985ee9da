import { untrack } from 'svelte';
import type { FullpageController, Phase } from '../core/types.js';
import { read, type MaybeGetter } from './maybe-getter.js';

/**
 * `FullpageState` but for `attach`, which a toolbar's state has no use for. A chunk that imported
 * that would import its own loader, and bundlers then split the code of the first load.
 */
export class ControllerState<Options extends object> {
  #options: MaybeGetter<Options>;
  #controller: FullpageController | undefined;
  #element = $state.raw<Element>();
  #phase = $state<Phase>('closed');
  #isNative = $state(false);
  /** `open()` was called before there was an element. */
  protected opensOnAttach = false;

  constructor(options: MaybeGetter<Options> = {} as Options) {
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
  get options(): Options {
    return read(this.#options);
  }

  protected follow(controller: FullpageController | undefined): void {
    this.#controller = controller;
    this.#element = controller?.element;
  }

  /** Copies the state of the controller that it follows. Says whether this is that one. */
  protected mirror(controller: FullpageController | undefined): boolean {
    if (controller !== this.#controller) return false;
    this.#phase = controller?.phase ?? (this.opensOnAttach ? 'opening' : 'closed');
    this.#isNative = !!controller?.isNative;
    return true;
  }

  /** With no element yet it is "opening" all the same, so that an `{#if}` can bring one. */
  async #request(wanted: 'open' | 'close'): Promise<void> {
    const controller = this.#controller;
    this.opensOnAttach = !controller && wanted === 'open';
    if (controller) await untrack(controller[wanted]);
    // A request that failed, or was overtaken before it began, has sent no event.
    this.mirror(controller);
  }

  open = (): Promise<void> => this.#request('open');

  close = (): Promise<void> => this.#request('close');

  toggle = (): Promise<void> =>
    (this.#controller?.phase.startsWith('open') ?? this.opensOnAttach) ? this.close() : this.open();

  enterNative = async (): Promise<boolean> =>
    untrack(() => this.#controller?.enterNative() ?? false);

  exitNative = async (): Promise<void> => untrack(() => this.#controller?.exitNative());

  next = async (): Promise<void> => untrack(() => this.#controller?.next());

  previous = async (): Promise<void> => untrack(() => this.#controller?.previous());
}
