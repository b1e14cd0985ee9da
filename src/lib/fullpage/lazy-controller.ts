import type { Controller } from '../core/controller/controller.js';
import { emitError } from '../core/controller/events.js';
import type { FeatureTable } from '../core/controller/features.js';
import { wantsCodeAtOnce } from '../core/controller/options.js';
import { syncTriggers } from '../core/controller/triggers.js';
import { listenFirst } from '../core/keyboard/listen-first.js';
import type { FullpageController, FullpageOptions, Phase } from '../core/types.js';
import { Lazy } from '../dom/lazy.js';
import { shared } from '../dom/shared-state.js';
import { isElement } from '../dom/tree/ancestors.js';
import { UndoMap } from '../dom/undo-map.js';
import { undoAll } from '../dom/undo.js';
import { expect, expectOptions, type Rule } from '../dom/validate.js';
import type { SessionCode } from './session-code.js';

/** What differs between the bindings. */
export interface Setup {
  code: Lazy<SessionCode>;
  rules: Record<string, Rule>;
  /** Features of the binding's own, or that it has loaded already. */
  features?: FeatureTable;
}

export const sessionCode = /* @__PURE__ */ new Lazy(() =>
  import('./session-code.js').then((code) => code.createSessionCode()),
);

/**
 * What loads with the page: it checks the options, listens for the triggers, and passes every call
 * to the real `Controller`, whose chunk it fetches when that is about to be needed.
 */
export class LazyController implements FullpageController {
  element: HTMLElement;
  #setup: Setup;
  #options: FullpageOptions;
  #undos = new UndoMap();
  #triggers = new UndoMap();
  #controller?: Controller;
  /** `open()` waits for the chunk. */
  #isPending = false;
  #isDestroyed = false;

  constructor(target: Element, options: FullpageOptions, setup: Setup) {
    const { code, rules, features } = (this.#setup = setup);
    expect('the target', target, [
      'an element inside <body>',
      () => isElement(target) && !target.matches('html,body'),
    ]);
    expect('the target', target, [
      'an element that has no controller yet',
      () => !shared().targets.has(target),
    ]);
    expectOptions(options, rules);
    this.element = target as HTMLElement;
    this.#options = { ...options };
    this.#sync();
    this.#undos.replace('code', () =>
      undoAll(
        code.preloadOnInteraction(),
        code.whenLoaded(({ createController }) => {
          this.#controller = createController(this.element, this.#options, this.#sync, features);
          return this.#controller.destroy;
        }),
      ),
    );
  }

  get phase(): Phase {
    return this.#controller?.phase ?? 'closed';
  }

  get isOpen(): boolean {
    return this.#isPending || !!this.#controller?.isOpen;
  }

  get isNative(): boolean {
    return !!this.#controller?.isNative;
  }

  open = (): Promise<void> =>
    (!this.#isPending && this.#controller?.open()) || this.#openWhenLoaded();

  close = async (): Promise<void> => {
    this.#undos.undo('pending');
    await this.#controller?.close();
  };

  /** By the phase: a visitor who has seen nothing happen yet presses again to open it. */
  toggle = (): Promise<void> => (this.#controller?.isOpen ? this.close() : this.open());

  enterNative = async (): Promise<boolean> =>
    (this.#controller ?? (await this.#load()))?.enterNative() ?? false;

  exitNative = async (): Promise<void> => this.#controller?.exitNative();

  next = async (): Promise<void> => (this.#controller ?? (await this.#load()))?.next();

  previous = async (): Promise<void> => (this.#controller ?? (await this.#load()))?.previous();

  update = (changes: FullpageOptions): void => {
    expectOptions(changes, this.#setup.rules);
    this.#options = { ...this.#options, ...changes };
    if (this.#controller) this.#controller.update(changes);
    else this.#sync();
  };

  destroy = (): void => {
    this.#isDestroyed = true;
    this.#undos.clear();
    this.#triggers.clear();
  };

  /** Makes `element`, which has taken the target's place in the page, the target. */
  moveTo(element: HTMLElement): void {
    this.#triggers.clear();
    this.element = element;
    this.#sync();
    this.#controller?.moveTo(element);
  }

  async #load(): Promise<Controller | undefined> {
    await this.#setup.code.load().catch((cause) => {
      this.#undos.undo('pending');
      emitError(this.element, this.#options, { reason: 'load-failed', cause });
    });
    return this.#controller;
  }

  async #openWhenLoaded(): Promise<void> {
    if (this.#isDestroyed) return;
    this.#undos.keep('pending', true, () => {
      this.#isPending = true;
      return undoAll(listenFirst(this.#cancelOnEscape), () => (this.#isPending = false));
    });
    const controller = await this.#load();
    // The first frame needs it.
    if (this.#options.inset) await controller?.loadFeatures();
    if (!this.isOpen) return;
    this.#undos.undo('pending');
    await controller!.open();
  }

  /** As for an element that is open, the key does not reach a dialog around it. */
  #cancelOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || this.#options.closeOnEscape === false) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    this.close();
  };

  #sync = (): void => {
    if (this.#isDestroyed) return;
    const options = this.#options;
    syncTriggers(this.#triggers, this, options);
    this.#undos.keep('load', wantsCodeAtOnce(options), () => void this.#load());
  };
}
