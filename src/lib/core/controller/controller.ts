import { borrowAttribute } from '../../dom/attributes.js';
import { Lazy } from '../../dom/loading/lazy.js';
import { shared } from '../../dom/shared-state.js';
import { isElement, isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { expect, expectOptions } from '../../dom/validate.js';
import type { NativeMode } from '../fullscreen/native-mode.js';
import type { Membership } from '../../features/group/join-group.js';
import type { HistoryLink } from '../../features/history/history-link.js';
import { announceResize } from '../layout/announce-resize.js';
import type { FullpageController, FullpageOptions, Phase } from '../types.js';
import { createEvents, type Events } from './events.js';
import { OPTION_RULES } from './options.js';
import type { Session, SessionDefaults } from './session.js';
import { StateMachine, type Transition } from './state-machine.js';
import { syncTriggers } from './triggers.js';

export type SessionCode = typeof import('./session-code.js') & { defaults?: SessionDefaults };

const historyCode = new Lazy(() => import('../../features/history/history-link.js'));

/** Checks its arguments first, so that bad input leaves the page as it was. */
export function createController(
  code: Lazy<SessionCode>,
  target: Element,
  options: FullpageOptions = {},
): FullpageController {
  const isInBody = (): boolean => isElement(target) && !target.matches('html,body');
  const isFree = (): boolean => !shared().targets.has(target);
  expect('the target', target, ['an element inside <body>', isInBody]);
  expect('the target', target, ['an element that has no controller yet', isFree]);
  expectOptions(options, OPTION_RULES);
  return new Controller(code, target as HTMLElement, options);
}

/** Turns calls into transitions of the state machine, and each transition into its steps. */
class Controller implements FullpageController {
  readonly element: HTMLElement;
  #code: Lazy<SessionCode>;
  #options: FullpageOptions;
  #machine = new StateMachine();
  #undos = new UndoMap();
  #events: Events;
  #fullscreen?: NativeMode;
  #session?: Session;
  #historyLink?: HistoryLink;
  #group?: Membership;
  #isJumping = false;
  /** The promise that `open()` and `close()` return, while there is motion to wait for. */
  #motion?: Promise<void>;
  #resolveMotion?: () => void;

  constructor(code: Lazy<SessionCode>, element: HTMLElement, options: FullpageOptions) {
    this.element = element;
    this.#code = code;
    this.#options = { ...options };
    this.#events = createEvents(element, () => this.#options);
    shared().targets.add(element);
    this.#undos.replace('code', () =>
      undoAll(
        code.preloadOnInteraction(),
        code.whenLoaded(({ prepareStyles }) => void prepareStyles(element)),
      ),
    );
    this.#sync();
  }

  get phase(): Phase {
    return this.#machine.phase;
  }

  get isOpen(): boolean {
    return this.#machine.isOpen || this.#machine.state === 'loading';
  }

  get isNative(): boolean {
    return !!this.#fullscreen?.isActive;
  }

  /** Its code comes with the session's, so this may be read only once that has loaded. */
  get #native(): NativeMode {
    return (this.#fullscreen ??= new this.#code.module!.NativeMode(this.element, {
      onerror: this.#events.error,
      onchange: (shouldClose) =>
        shouldClose && this.#machine.isOpen ? this.close() : this.#publish(),
    }));
  }

  open = (): Promise<void> => {
    if (!this.#machine.can('open')) return this.#whenAtRest();
    if (!this.#code.module) return this.#loadThenOpen();
    const isTurningRound = !!this.#session;
    const session = this.#startSession();
    if (!session) return this.#whenAtRest();

    const signal = this.#startMotion('open');
    const atRest = this.#whenAtRest();
    this.#publish();
    // Before the element is transformed, so that content measures its true size.
    if (!signal.aborted && !isTurningRound && session.isLifted) announceResize();
    if (signal.aborted) return atRest;
    if (this.#options.native && !this.#isJumping) this.#native.enter(this.#options.native, true);
    session.animate(true).then(() => signal.aborted || this.#finishOpening());
    return atRest;
  };

  close = (): Promise<void> => {
    if (this.#machine.state === 'loading') this.#finishClosing('close');
    if (!this.#machine.can('close')) return this.#whenAtRest();

    const signal = this.#startMotion('close');
    const atRest = this.#whenAtRest();
    const leavingNative = this.#native.exit();
    this.#publish();
    if (signal.aborted) return atRest;
    Promise.all([this.#session!.animate(false), leavingNative]).then(
      () => signal.aborted || this.#finishClosing('arrive'),
    );
    return atRest;
  };

  toggle = (): Promise<void> => (this.isOpen ? this.close() : this.open());

  enterNative = async (): Promise<boolean> => {
    if (!this.#code.module && !(await this.#code.load().catch(this.#onloadfail))) return false;
    const wasOpen = this.#machine.isOpen;
    this.open();
    return this.#machine.isOpen && this.#native.enter(this.#options.native, !wasOpen);
  };

  exitNative = async (): Promise<void> => this.#fullscreen?.exit();

  next = (): Promise<void> => this.#step(1);

  previous = (): Promise<void> => this.#step(-1);

  update = (changes: FullpageOptions): void => {
    expectOptions(changes, OPTION_RULES);
    this.#options = { ...this.#options, ...changes };
    this.#sync();
  };

  destroy = (): void => {
    this.#group?.replaceIfGone();
    if (!this.#machine.can('destroy')) return;
    this.#finishClosing('destroy');
    this.#undos.clear();
    shared().targets.delete(this.element);
  };

  async #step(steps: number): Promise<void> {
    if (this.#options.group && !this.#group) {
      const loading = this.#code.load().then(({ groupCode }) => groupCode.load());
      await loading.catch(this.#onloadfail);
    }
    await this.#group?.step(steps);
  }

  /** Opens or closes with no motion and no waiting, for a step in a group. */
  #jump(to: 'open' | 'close'): void {
    this.#isJumping = true;
    this[to]();
    this.#isJumping = false;
    if (this.phase === 'opening') this.#finishOpening();
    else if (this.phase === 'closing') this.#finishClosing('arrive');
  }

  #loadThenOpen(): Promise<void> {
    if (!this.#machine.can('load')) return this.#whenAtRest();
    const signal = this.#startMotion('load');
    this.#code.load().then(
      () => void (signal.aborted || this.open()),
      (cause) => {
        if (!signal.aborted) this.#finishClosing('dismiss');
        this.#onloadfail(cause);
      },
    );
    return this.#whenAtRest();
  }

  /** Gives the session that is under way, or a new one. Reports an element that cannot be shown. */
  #startSession(): Session | undefined {
    const { element } = this;
    this.#undos.undo('shrinking');
    if (element.isConnected) {
      const { Session, defaults } = this.#code.module!;
      this.#session ??= new Session(element, {
        ...defaults,
        options: () => (this.#isJumping ? { ...this.#options, duration: 0 } : this.#options),
        close: this.close,
        dismiss: () => {
          this.#group?.replaceIfGone();
          if (this.#session) this.#finishClosing('dismiss');
        },
        onloadfail: this.#onloadfail,
      });
    }
    if (!isHidden(element)) return this.#session;
    this.#finishClosing('dismiss');
    this.#events.error({ reason: element.isConnected ? 'hidden' : 'detached' });
  }

  #finishOpening(): void {
    const signal = this.#machine.send('arrive')!;
    this.#publish();
    announceResize();
    if (!signal.aborted) this.#endMotion();
  }

  #finishClosing(transition: Transition): void {
    const session = this.#session;
    this.#session = undefined;
    const signal = this.#machine.send(transition);
    if (!session) return this.#endMotion();

    const closedSize = session.end();
    this.#native.exit();
    if (closedSize && transition !== 'destroy') {
      this.#undos.replace('shrinking', () => closedSize.awaitShrinking(() => this.#endMotion()));
    } else this.#endMotion();
    announceResize();
    if (!signal?.aborted) this.#publish();
  }

  #startMotion(transition: Transition): AbortSignal {
    this.#motion ??= new Promise((resolve) => (this.#resolveMotion = resolve));
    return this.#machine.send(transition)!;
  }

  #endMotion(): void {
    this.#resolveMotion?.();
    this.#motion = undefined;
  }

  #whenAtRest(): Promise<void> {
    return this.#motion ?? Promise.resolve();
  }

  /** Brings the page in line with the state, and then tells the user's code. */
  #publish(): void {
    this.#sync();
    this.#events.change({ phase: this.phase, isNative: this.isNative });
  }

  /** Brings the page in line with the state and the options. */
  #sync(): void {
    if (this.#machine.state === 'destroyed') return;
    const { element } = this;
    const options = this.#options;
    const undos = this.#undos;
    syncTriggers(undos, this, options);
    undos.keep('native', this.isNative, () => borrowAttribute(element, 'data-fullpage-native'));
    undos.keep('history', !!options.history, () =>
      historyCode.use(({ HistoryLink }) => {
        this.#historyLink = new HistoryLink(this, () => this.#options.history);
        return this.#historyLink.unlink;
      }, this.#onloadfail),
    );
    undos.keep('group', options.group, () =>
      this.#code.use((code) => this.#joinGroup(code), this.#onloadfail),
    );
    undos.keep('companions', !!options.companions, () =>
      this.#code.use(({ companionsCode }) => void companionsCode.preload(), this.#onloadfail),
    );
    // In case it could not be fetched before.
    if (options.history && this.isOpen) historyCode.preload();
    this.#historyLink?.sync();
    this.#group?.sync();
    this.#session?.sync(this.phase);
  }

  #joinGroup({ groupCode }: SessionCode): Undo {
    return groupCode.use(({ joinGroup }) => {
      this.#group = joinGroup({
        controller: this,
        options: () => this.#options,
        fullscreen: () => this.#native,
        historyLink: () => this.#historyLink,
        savePageOffsets: () => this.#session?.savePageOffsets(),
        jump: (to) => this.#jump(to),
      });
      return this.#group.leave;
    }, this.#onloadfail);
  }

  #onloadfail = (cause: unknown): void => this.#events.error({ reason: 'load-failed', cause });
}
