import { borrowAttribute } from '../../dom/attributes.js';
import { shared } from '../../dom/shared-state.js';
import { isHidden, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { FullpageController, FullpageError, FullpageOptions } from '../types.js';
import { StateMachine, type Transition } from './state-machine.js';
import { emit, emitError } from './events.js';
import { runFeatures, type FeatureTable } from './features.js';
import { startSession, type Session, type SessionKind, type SessionOwner } from './session.js';
import { createNativeMode } from '../fullscreen/native-mode.js';

/** What differs between an element of the page and an overlay. */
export interface Kind extends SessionKind {
  features: FeatureTable;
  /** Says why the element could not cover the window. */
  findTrap?(element: Element): Error | undefined;
}

export interface Controller extends FullpageController {
  element: HTMLElement;
  loadFeatures(): Promise<unknown>;
  /** Carries on with `element`, which has replaced the target. The phase stays, so no event fires. */
  moveTo(element: HTMLElement): void;
}

/**
 * Holds an element's state and options, and turns each transition into its steps. The caller checks
 * the options. `onsync` is called whenever they or the state have changed.
 */
export function createController(
  element: HTMLElement,
  options: FullpageOptions,
  kind: Kind,
  onsync?: (options: FullpageOptions) => void,
): Controller {
  const machine = new StateMachine();
  const undos = new UndoMap();
  let session: Session | undefined;
  let isJumping = false;
  /** A session takes focus as it is created, and a handler for that may call `open()` again. */
  let isStarting = false;
  /** The state that listeners were last told. */
  let published = 'closed false';

  const native = createNativeMode(
    () => element,
    () => options,
    publish,
    report,
  );

  const controller: Controller = {
    element,
    get phase() {
      return machine.phase;
    },
    get isOpen() {
      return machine.phase === 'opening' || machine.phase === 'open';
    },
    get isNative() {
      return native.isActive();
    },
    open,
    close,
    toggle: () => (controller.isOpen ? close() : open()),
    async enterNative() {
      const wasOpen = controller.isOpen;
      open();
      return controller.isOpen && native.enter(wasOpen);
    },
    exitNative: native.exit,
    next: () => step(1),
    previous: () => step(-1),
    update(changes) {
      options = { ...options, ...changes };
      sync();
    },
    destroy() {
      dismiss('destroy');
      features.stop();
      undos.clear();
    },
    loadFeatures: () => Promise.all(features.loadMissing()),
    moveTo,
  };

  const savePageOffsets = (): void => session?.savePageOffsets();
  const host = { controller, options: () => options, nativeMode: native, savePageOffsets, jump };
  const features = runFeatures(kind.features, host, sync, (cause) =>
    report({ reason: 'load-failed', cause }),
  );

  const owner: SessionOwner = {
    features,
    options: () => (isJumping ? { ...options, duration: 0 } : options),
    close,
    onescape: () => (native.isActive() && native.isOwnLayer ? native.exit() : close()),
    dismiss: () => dismiss('dismiss'),
  };

  function open(): Promise<void> {
    if (!machine.can('open') || isStarting || !prepareSession()) return machine.atRest;

    const signal = machine.start('open');
    const { atRest } = machine;
    publish();
    if (signal.aborted) return atRest;
    if (options.native && !isJumping) native.enter(false);
    animate();
    return atRest;
  }

  function close(): Promise<void> {
    if (!machine.can('close')) return machine.atRest;

    const signal = machine.start('close');
    const { atRest } = machine;
    if (!isJumping) session!.arrival?.onclose();
    const leavingNative = native.exit();
    publish();
    if (!signal.aborted) animate(leavingNative);
    return atRest;
  }

  /** Closes at once. */
  function dismiss(transition: Transition): void {
    for (const feature of features.running()) feature.beforeDismiss?.();
    if (machine.can(transition)) finishClosing(transition);
  }

  async function step(steps: number): Promise<void> {
    // A step is made before this returns, unless its code is missing.
    for (const loading of features.loadMissing()) await loading;
    await Promise.all(features.running().map((feature) => feature.step?.(steps)));
  }

  function moveTo(next: HTMLElement): void {
    controller.element = element = next;
    undos.clear();
    if (!session) return machine.rest();

    const handover = session.leave();
    session = startSession(element, kind, owner, handover);
    sync();
    handover.release();
    if (machine.phase !== 'open') animate();
  }

  function animate(alsoAwaited?: Promise<void>): void {
    const { signal } = machine;
    Promise.all([session!.animate(controller.isOpen), alsoAwaited]).then(
      () => signal.aborted || arrive(),
    );
  }

  /** Opens or closes with no animation and no waiting. */
  function jump(to: 'open' | 'close'): void {
    isJumping = true;
    controller[to]();
    isJumping = false;
    arrive();
  }

  /** Makes sure of a session, or reports why the element cannot be shown. */
  function prepareSession(): boolean {
    const cause = session ? undefined : kind.findTrap?.(element);
    const refusal = cause ? 'trapped' : refusalFor(element);
    undos.undo('shrinking');
    if (!refusal) {
      isStarting = true;
      try {
        session ??= startSession(element, kind, owner);
      } finally {
        isStarting = false;
      }
      if (!isHidden(element)) return true;
    }
    finishClosing('dismiss');
    report({ reason: refusal ?? 'hidden', ...(cause && { cause }) });
    return false;
  }

  function arrive(): void {
    if (machine.phase === 'closing') finishClosing('arrive');
    else if (machine.phase === 'opening') {
      const signal = machine.send('arrive')!;
      publish();
      if (!signal.aborted) machine.rest();
    }
  }

  function finishClosing(transition: Transition): void {
    const ending = session;
    session = undefined;
    const signal = machine.send(transition);
    if (!ending) return machine.rest();

    const closedSize = ending.end();
    native.exit();
    if (closedSize && transition !== 'destroy') {
      undos.replace('shrinking', () => closedSize.awaitShrinking(machine.rest));
    } else machine.rest();
    if (!signal?.aborted) publish();
  }

  /** Updates the page for the state and the options. */
  function sync(): void {
    if (!machine.can('destroy')) return;
    onsync?.(options);
    undos.keep('native', native.isActive(), () => borrowAttribute(element, 'data-fullpage-native'));
    native.sync();
    features.sync();
    session?.sync(machine.phase);
  }

  /** Updates the page, and then notifies the user's code, unless that knows this state already. */
  function publish(): void {
    sync();
    const { phase, isNative } = controller;
    if (published === `${phase} ${isNative}`) return;
    published = `${phase} ${isNative}`;
    emit(element, 'fullpagechange', { phase, isNative }, options.onchange);
  }

  function report(error: FullpageError): void {
    emitError(element, options, error);
  }

  sync();
  return controller;
}

/** Why an element cannot be opened, as far as that is known before trying. */
function refusalFor(element: Element): FullpageError['reason'] | undefined {
  /** How many elements can be open one inside another. Each one's cost grows with those above it. */
  const MOST_NESTED = 16;
  if (!element.isConnected) return 'detached';
  // A test's DOM has neither, and needs no styles.
  if ('getAnimations' in document && !document.adoptedStyleSheets) return 'old-browser';
  const around = shared().layers.filter(
    (layer) => layer.element !== element && isInside(element, layer.element),
  );
  if (around.length >= MOST_NESTED) return 'too-deep';
}
