import type { Lazy } from '../../dom/lazy.js';
import { shared } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import type { FullpageController, FullpageOptions, Phase } from '../types.js';
import { createEvents, type Events } from './events.js';
import type { Runner, RunnerOwner } from './runner.js';
import { StateMachine } from './state-machine.js';

/** What a controller needs to open its element. */
export interface SessionCode {
  /** Does ahead of the first opening what would delay it. */
  prepare(element: Element): void;
  createRunner(owner: RunnerOwner): Runner;
}

/** What a controller is made of. An overlay has only the code. */
interface Parts {
  code: Readonly<Lazy<SessionCode>>;
  checkOptions?(options: FullpageOptions): void;
  wantsCodeAtOnce?(options: FullpageOptions): boolean;
  syncTriggers?(undos: UndoMap, controller: FullpageController, options: FullpageOptions): void;
}

/** Holds an element's state and options, and passes calls to its runner once that has loaded. */
export class Controller implements FullpageController {
  readonly element: HTMLElement;
  #parts: Parts;
  #options: FullpageOptions;
  #machine = new StateMachine();
  #undos = new UndoMap();
  #events: Events;
  #createdRunner?: Runner;

  constructor(element: HTMLElement, options: FullpageOptions, parts: Parts) {
    const { code } = (this.#parts = parts);
    this.element = element;
    this.#options = { ...options };
    this.#events = createEvents(element, () => this.#options);
    shared().targets.add(element);
    this.#undos.replace('code', () =>
      undoAll(
        code.preloadOnInteraction(),
        code.whenLoaded(({ prepare }) => {
          prepare(element);
          return void this.#sync();
        }),
      ),
    );
    if (!code.module) this.#sync();
  }

  get phase(): Phase {
    return this.#machine.phase;
  }

  get isOpen(): boolean {
    return this.#machine.isOpen || this.#machine.state === 'loading';
  }

  get isNative(): boolean {
    return !!this.#createdRunner?.isNative;
  }

  get #runner(): Runner | undefined {
    return (this.#createdRunner ??= this.#parts.code.module?.createRunner({
      controller: this,
      machine: this.#machine,
      events: this.#events,
      options: () => this.#options,
      sync: this.#sync,
    }));
  }

  open = (): Promise<void> => this.#runner?.open() ?? this.#loadThenOpen();

  close = (): Promise<void> => {
    this.#stopWaitingForCode();
    return this.#runner?.close() ?? this.#machine.atRest;
  };

  toggle = (): Promise<void> => (this.isOpen ? this.close() : this.open());

  enterNative = async (): Promise<boolean> =>
    (this.#runner ?? (await this.#loadRunner()))?.enterNative() ?? false;

  exitNative = async (): Promise<void> => this.#runner?.exitNative();

  next = (): Promise<void> => this.#step(1);

  previous = (): Promise<void> => this.#step(-1);

  update = (changes: FullpageOptions): void => {
    this.#parts.checkOptions?.(changes);
    this.#options = { ...this.#options, ...changes };
    this.#sync();
  };

  destroy = (): void => {
    if (!this.#machine.can('destroy')) return;
    this.#stopWaitingForCode();
    this.#runner?.destroy();
    this.#machine.send('destroy');
    this.#undos.clear();
    shared().targets.delete(this.element);
  };

  async #step(steps: number): Promise<void> {
    await (this.#runner ?? (await this.#loadRunner()))?.step(steps);
  }

  async #loadRunner(): Promise<Runner | undefined> {
    await this.#parts.code.load().catch(this.#events.loadFailed);
    if (this.#machine.state !== 'destroyed') return this.#runner;
  }

  #loadThenOpen(): Promise<void> {
    if (this.#machine.can('load')) {
      const signal = this.#machine.setOff('load');
      this.#parts.code.load().then(
        () => void (signal.aborted || this.open()),
        (cause) => {
          if (!signal.aborted) this.#stopWaitingForCode();
          this.#events.loadFailed(cause);
        },
      );
    }
    return this.#machine.atRest;
  }

  #stopWaitingForCode(): void {
    if (this.#machine.state !== 'loading') return;
    this.#machine.send('close');
    this.#machine.rest();
  }

  #sync = (): void => {
    if (this.#machine.state === 'destroyed') return;
    const { syncTriggers, wantsCodeAtOnce } = this.#parts;
    syncTriggers?.(this.#undos, this, this.#options);
    this.#undos.keep(
      'code at once',
      wantsCodeAtOnce?.(this.#options),
      () => void this.#loadRunner(),
    );
    this.#runner?.sync();
  };
}
