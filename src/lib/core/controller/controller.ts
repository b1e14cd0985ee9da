import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
import { isHidden, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { NativeMode } from '../fullscreen/native-mode.js';
import { watchInput } from '../keyboard/last-input.js';
import type { FullpageController, FullpageError, FullpageOptions, Phase } from '../types.js';
import { emit, emitError } from './events.js';
import { Features, type FeatureTable } from './features.js';
import { Session, type SessionKind, type SessionOwner } from './session.js';
import { StateMachine, type Transition } from './state-machine.js';

/** How many elements can be open one inside another. Each one's cost grows with those above it. */
const MOST_NESTED = 16;

/** What differs between an element of the page and an overlay. */
export interface Kind extends SessionKind {
  features: FeatureTable;
  /** Fetches the chunks that these options will need. */
  preload?(options: FullpageOptions): void;
  /** Says why the element could not cover the window. */
  findTrap?(element: Element): Error | undefined;
}

/** Holds an element's state and options, and turns each transition into its steps. */
export class Controller implements FullpageController {
  element: HTMLElement;
  #options: FullpageOptions;
  #kind: Kind;
  #onsync?: () => void;
  #machine = new StateMachine();
  #features: Features;
  #undos = new UndoMap();
  #native: NativeMode;
  #stopWatchingInput = undoAll(watchInput());
  #session?: Session;
  #isJumping = false;
  /** A session takes focus as it is created, and a handler for that may call `open()` again. */
  #isStarting = false;
  /** The state that listeners were last told. */
  #published = 'closed false';

  /** `onsync` is called whenever the state or the options have changed. The caller checks those. */
  constructor(element: HTMLElement, options: FullpageOptions, kind: Kind, onsync?: () => void) {
    this.element = element;
    this.#options = options;
    this.#kind = kind;
    this.#onsync = onsync;
    this.#native = new NativeMode(element, {
      options: () => this.#options,
      onchange: () => this.#publish(),
      onerror: (error) => this.#report(error),
    });
    this.#features = new Features(kind.features, {
      controller: this,
      options: () => this.#options,
      nativeMode: this.#native,
      savePageOffsets: () => this.#session?.savePageOffsets(),
      jump: (to) => this.#jump(to),
      onstart: () => this.#sync(),
      onloadfail: (cause) => this.#report({ reason: 'load-failed', cause }),
    });
    this.#sync();
  }

  get phase(): Phase {
    return this.#machine.phase;
  }

  get isOpen(): boolean {
    return this.phase === 'opening' || this.phase === 'open';
  }

  get isNative(): boolean {
    return this.#native.isActive;
  }

  open = (): Promise<void> => {
    const session = this.#machine.can('open') && !this.#isStarting && this.#startSession();
    if (!session) return this.#machine.atRest;

    const signal = this.#machine.start('open');
    const { atRest } = this.#machine;
    this.#publish();
    if (signal.aborted) return atRest;
    if (this.#options.native && !this.#isJumping) this.#native.enter(false);
    this.#animate();
    return atRest;
  };

  close = (): Promise<void> => {
    if (!this.#machine.can('close')) return this.#machine.atRest;

    const signal = this.#machine.start('close');
    const { atRest } = this.#machine;
    if (!this.#isJumping) this.#session!.resumeTyping();
    const leavingNative = this.exitNative();
    this.#publish();
    if (!signal.aborted) this.#animate(leavingNative);
    return atRest;
  };

  toggle = (): Promise<void> => (this.isOpen ? this.close() : this.open());

  enterNative = async (): Promise<boolean> => {
    const wasOpen = this.isOpen;
    this.open();
    return this.isOpen && this.#native.enter(wasOpen);
  };

  exitNative = (): Promise<void> => this.#native.exit();

  next = (): Promise<void> => this.#features.step(1);

  previous = (): Promise<void> => this.#features.step(-1);

  update = (changes: FullpageOptions): void => {
    this.#options = { ...this.#options, ...changes };
    this.#sync();
  };

  destroy = (): void => {
    this.#features.beforeDismiss();
    if (this.#machine.can('destroy')) this.#finishClosing('destroy');
    this.#features.stop();
    this.#stopWatchingInput();
    this.#undos.clear();
  };

  loadFeatures = (): Promise<unknown> => Promise.all(this.#features.loadMissing());

  /** Carries on with `element`, which has replaced the target. The phase stays, so no event fires. */
  moveTo(element: HTMLElement): void {
    const previous = this.#session;
    this.element = this.#native.element = element;
    this.#undos.clear();
    if (!previous) return this.#machine.rest();

    const uncoverPage = previous.leave();
    this.#session = this.#createSession(previous);
    this.#sync();
    uncoverPage();
    if (this.phase !== 'open') this.#animate();
  }

  #animate(alsoAwaited?: Promise<void>): void {
    const { isOpen } = this;
    const { signal } = this.#machine;
    Promise.all([this.#session!.animate(isOpen), alsoAwaited]).then(() => {
      if (signal.aborted) return;
      if (isOpen) this.#finishOpening();
      else this.#finishClosing('arrive');
    });
  }

  /** Opens or closes with no animation and no waiting. */
  #jump(to: 'open' | 'close'): void {
    this.#isJumping = true;
    this[to]();
    this.#isJumping = false;
    if (this.phase === 'opening') this.#finishOpening();
    else if (this.phase === 'closing') this.#finishClosing('arrive');
  }

  /** Gives the current session, or a new one. Reports an element that cannot be shown. */
  #startSession(): Session | undefined {
    const cause = this.#session ? undefined : this.#kind.findTrap?.(this.element);
    const refusal = cause ? 'trapped' : refusalFor(this.element);
    this.#undos.undo('shrinking');
    if (!refusal) {
      this.#isStarting = true;
      try {
        this.#session ??= this.#createSession();
      } finally {
        this.#isStarting = false;
      }
      if (!isHidden(this.element)) return this.#session;
    }
    this.#finishClosing('dismiss');
    this.#report({ reason: refusal ?? 'hidden', ...(cause && { cause }) });
  }

  #createSession(previous?: Session): Session {
    const owner: SessionOwner = {
      features: this.#features,
      options: () => (this.#isJumping ? { ...this.#options, duration: 0 } : this.#options),
      close: this.close,
      onescape: () => (this.isNative && this.#native.isOwnLayer ? this.exitNative() : this.close()),
      dismiss: () => {
        this.#features.beforeDismiss();
        if (this.#session) this.#finishClosing('dismiss');
      },
    };
    return new Session(this.element, this.#kind, owner, previous);
  }

  #finishOpening(): void {
    const signal = this.#machine.send('arrive')!;
    this.#publish();
    if (!signal.aborted) this.#machine.rest();
  }

  #finishClosing(transition: Transition): void {
    const session = this.#session;
    this.#session = undefined;
    const signal = this.#machine.send(transition);
    if (!session) return this.#machine.rest();

    const closedSize = session.end();
    this.exitNative();
    if (closedSize && transition !== 'destroy') {
      this.#undos.replace('shrinking', () => closedSize.awaitShrinking(this.#machine.rest));
    } else this.#machine.rest();
    if (!signal?.aborted) this.#publish();
  }

  /** Updates the page for the state and the options. */
  #sync(): void {
    if (!this.#machine.can('destroy')) return;
    this.#onsync?.();
    this.#undos.keep('native', this.isNative, () =>
      borrowAttribute(this.element, 'data-fullpage-native'),
    );
    this.#native.sync();
    this.#kind.preload?.(this.#options);
    this.#features.sync();
    this.#session?.sync(this.phase);
  }

  /** Updates the page, and then notifies the user's code, unless that knows this state already. */
  #publish(): void {
    this.#sync();
    const { phase, isNative } = this;
    if (this.#published === `${phase} ${isNative}`) return;
    this.#published = `${phase} ${isNative}`;
    emit(this.element, 'fullpagechange', { phase, isNative }, this.#options.onchange);
  }

  #report(error: FullpageError): void {
    emitError(this.element, this.#options, error);
  }
}

/** Why an element cannot be opened, as far as that is known before trying. */
function refusalFor(element: Element): FullpageError['reason'] | undefined {
  if (!element.isConnected) return 'detached';
  // A test's DOM has neither, and needs no styles.
  if ('getAnimations' in document && !document.adoptedStyleSheets) return 'old-browser';
  const around = shared().layers.filter(
    (layer) => layer.element !== element && isInside(element, layer.element),
  );
  if (around.length >= MOST_NESTED) return 'too-deep';
}
