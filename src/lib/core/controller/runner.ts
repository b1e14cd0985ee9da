import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
import { isHidden, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { NativeMode } from '../fullscreen/native-mode.js';
import type { FullpageController, FullpageErrorReason, FullpageOptions } from '../types.js';
import type { Events } from './events.js';
import { Features, type FeatureTable } from './features.js';
import { Session, type SessionKind } from './session.js';
import type { StateMachine, Transition } from './state-machine.js';

/** How many elements can be open one inside another. Each looks after all of those above it. */
const MOST_NESTED = 16;

/** What differs between an element of the page and an overlay. */
export interface Kind extends SessionKind {
  features: FeatureTable;
  /** Fetches what these options will need. Its use reports a failure. */
  preload?(options: FullpageOptions): void;
  /** Has the content measure itself again. */
  onresize?(): void;
}

/** What a runner asks of its controller. */
export interface RunnerOwner {
  controller: FullpageController;
  machine: StateMachine;
  events: Events;
  options(): FullpageOptions;
  /** Brings the page in line with the state and the options. */
  sync(): void;
}

/** The half of a controller that loads later: it turns each transition into its steps. */
export class Runner {
  #owner: RunnerOwner;
  #kind: Kind;
  #element: HTMLElement;
  #machine: StateMachine;
  #features: Features;
  #undos = new UndoMap();
  #native: NativeMode;
  #session?: Session;
  #isJumping = false;

  constructor(owner: RunnerOwner, kind: Kind) {
    this.#owner = owner;
    this.#kind = kind;
    this.#element = owner.controller.element;
    this.#machine = owner.machine;
    this.#native = new NativeMode(this.#element, {
      options: owner.options,
      onchange: () => this.#publish(),
      onerror: owner.events.error,
    });
    this.#features = new Features(kind.features, {
      controller: owner.controller,
      options: owner.options,
      nativeMode: this.#native,
      savePageOffsets: () => this.#session?.savePageOffsets(),
      jump: (to) => this.#jump(to),
      onstart: owner.sync,
      onloadfail: owner.events.loadFailed,
    });
  }

  get isNative(): boolean {
    return this.#native.isActive;
  }

  open(): Promise<void> {
    const isTurningRound = !!this.#session;
    const session = this.#machine.can('open') && this.#startSession();
    if (!session) return this.#machine.atRest;

    const signal = this.#machine.setOff('open');
    const { atRest } = this.#machine;
    this.#publish();
    // Before the element is transformed, so that content measures its true size.
    if (!signal.aborted && !isTurningRound && session.isLifted) this.#kind.onresize?.();
    if (signal.aborted) return atRest;
    if (this.#owner.options().native && !this.#isJumping) this.#native.enter(false);
    session.animate(true).then(() => signal.aborted || this.#finishOpening());
    return atRest;
  }

  close = (): Promise<void> => {
    if (!this.#machine.can('close')) return this.#machine.atRest;

    const signal = this.#machine.setOff('close');
    const { atRest } = this.#machine;
    const leavingNative = this.exitNative();
    this.#publish();
    if (signal.aborted) return atRest;
    Promise.all([this.#session!.animate(false), leavingNative]).then(
      () => signal.aborted || this.#finishClosing('arrive'),
    );
    return atRest;
  };

  async enterNative(): Promise<boolean> {
    const wasOpen = this.#machine.isOpen;
    this.open();
    return this.#machine.isOpen && this.#native.enter(wasOpen);
  }

  exitNative = (): Promise<void> => this.#native.exit();

  step = (steps: number): Promise<void> => this.#features.step(steps);

  sync(): void {
    this.#undos.keep('native', this.isNative, () =>
      borrowAttribute(this.#element, 'data-fullpage-native'),
    );
    this.#native.sync();
    this.#kind.preload?.(this.#owner.options());
    this.#features.sync();
    this.#session?.sync(this.#machine.phase);
  }

  destroy(): void {
    this.#features.beforeDismiss();
    if (this.#machine.can('destroy')) this.#finishClosing('destroy');
    this.#features.stop();
    this.#undos.clear();
  }

  /** Opens or closes with no motion and no waiting. */
  #jump(to: 'open' | 'close'): void {
    this.#isJumping = true;
    this[to]();
    this.#isJumping = false;
    if (this.#machine.phase === 'opening') this.#finishOpening();
    else if (this.#machine.phase === 'closing') this.#finishClosing('arrive');
  }

  /** Gives the session that is under way, or a new one. Reports an element that cannot be shown. */
  #startSession(): Session | undefined {
    const { options, events } = this.#owner;
    const refusal = refusalFor(this.#element);
    this.#undos.undo('shrinking');
    if (!refusal) {
      this.#session ??= new Session(this.#element, this.#kind, {
        features: this.#features,
        options: () => (this.#isJumping ? { ...options(), duration: 0 } : options()),
        close: this.close,
        onescape: () =>
          this.isNative && this.#native.isOwnLayer ? this.exitNative() : this.close(),
        dismiss: () => {
          this.#features.beforeDismiss();
          if (this.#session) this.#finishClosing('dismiss');
        },
      });
      if (!isHidden(this.#element)) return this.#session;
    }
    this.#finishClosing('dismiss');
    events.error({ reason: refusal ?? 'hidden' });
  }

  #finishOpening(): void {
    const signal = this.#machine.send('arrive')!;
    this.#publish();
    this.#kind.onresize?.();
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
    this.#kind.onresize?.();
    if (!signal?.aborted) this.#publish();
  }

  /** Brings the page in line with the state, and then tells the user's code. */
  #publish(): void {
    this.#owner.sync();
    this.#owner.events.change({ phase: this.#machine.phase, isNative: this.isNative });
  }
}

/** Why an element cannot be opened, as far as that is known before trying. */
function refusalFor(element: Element): FullpageErrorReason | undefined {
  if (!element.isConnected) return 'detached';
  const around = shared().layers.filter(
    (layer) => layer.element !== element && isInside(element, layer.element),
  );
  if (around.length >= MOST_NESTED) return 'too-deep';
}
