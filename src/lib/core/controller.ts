import { borrowAttribute } from './borrow.js';
import type { HistoryLink } from './history.js';
import { labelFor } from './labels.js';
import { Loans } from './loans.js';
import { createNative } from './native.js';
import { OPTION_RULES } from './options.js';
import { parts } from './parts.js';
import { announceResize, awaitShrinking } from './self-sizing.js';
import { shared } from './shared.js';
import { ensureStyles, registerBoxProperties } from './styles.js';
import { isElement, isHidden } from './tree.js';
import { describeTrigger, exposeState, watchToggles, watchTrigger } from './triggers.js';
import type {
  FullpageController,
  FullpageError,
  FullpageOptions,
  NativeOptions,
  Phase,
} from './types.js';
import { attempt } from './undo.js';
import { expect, expectOptions } from './validate.js';
import type { Visit } from './visit.js';

/** The state machine. It is small, and fetches the code for a visit unless that is at hand. */
export function createController(
  target: Element,
  initial: FullpageOptions = {},
): FullpageController {
  const { targets } = shared();
  expect('the target', target, [
    'an element inside <body>',
    () => isElement(target) && !target.matches('html,body'),
  ]);
  expect('the target', target, [
    'an element that has no controller yet',
    () => !targets.has(target),
  ]);
  expectOptions(initial, OPTION_RULES);

  const element = target as HTMLElement;
  const loans = new Loans();
  let options = { ...initial };
  let phase: Phase = 'closed';
  let visit: Visit | undefined;
  let historyLink: HistoryLink | undefined;
  let isDestroyed = false;
  /** A request to open that waits for its code. */
  let pending: Promise<void> | undefined;
  /** Whether leaving real fullscreen should close it too, because one request opened both. */
  let nativeCameWithOpening = false;
  /** Counts changes of phase, so that a step can tell when a later one has overtaken it. */
  let turn = 0;
  /** The last state that listeners heard of. */
  let reported = phase + false;
  const waiting: (() => void)[] = [];

  const isOpen = (): boolean => phase === 'opening' || phase === 'open';
  const nativeOptions = (): NativeOptions | undefined =>
    options.native === true ? undefined : options.native || undefined;
  const onloadfail = (cause: unknown): void => fail({ reason: 'load-failed', cause });

  const native = createNative(element, {
    onerror: fail,
    onchange(byBrowser) {
      if (byBrowser && nativeCameWithOpening && isOpen()) close();
      else enter(phase);
    },
  });

  function emit<Detail>(type: string, detail: Detail, callback?: (detail: Detail) => void): void {
    element.dispatchEvent(new CustomEvent(type, { detail, composed: true }));
    attempt(() => callback?.(detail));
  }

  function fail(error: FullpageError): void {
    emit('fullpageerror', error, options.onerror);
  }

  /** Brings the page in line with the phase and the options. */
  function sync(): void {
    const { trigger = 'none', history } = options;
    const hint = labelFor(options, 'hint');
    loans.keep('code', true, () => parts.visit.expect());
    loans.keep('toggles', true, () => watchToggles(element, toggle));
    loans.keep('state', `${isOpen()}`, () => exposeState(element, isOpen()));
    loans.keep('trigger', trigger !== 'none' && trigger, () =>
      watchTrigger(element, trigger, toggle),
    );
    loans.keep('hint', trigger !== 'none' && isOpen() + hint, () =>
      describeTrigger(element, isOpen(), hint),
    );
    loans.keep('native', native.isActive, () => borrowAttribute(element, 'data-fullpage-native'));
    loans.keep('history', !!history, () =>
      parts.history.use(
        ({ linkHistory }) => (historyLink = linkHistory(controller, () => options.history)).unlink,
        onloadfail,
      ),
    );
    if (options.companions) parts.companions.preload();
    historyLink?.sync();
    visit?.sync(phase);
  }

  function enter(next: Phase): void {
    phase = next;
    if (!isDestroyed) sync();
    const isNative = native.isActive;
    if (reported === (reported = phase + isNative)) return;
    emit('fullpagechange', { phase, isNative }, options.onchange);
  }

  function comeToRest(): void {
    for (const resolve of waiting.splice(0)) resolve();
  }

  function rest(): Promise<void> {
    const isMoving = phase === 'opening' || phase === 'closing' || waiting.length > 0;
    return new Promise((resolve) => (isMoving ? waiting.push(resolve) : resolve()));
  }

  function open(): Promise<void> {
    if (isDestroyed || isOpen()) return rest();
    if (!parts.visit.module) return openOnceLoaded();
    loans.keep('shrinking', false);
    const isNew = !visit;
    if (element.isConnected) {
      visit ??= parts.visit.module.startVisit(element, {
        options: () => options,
        close,
        dismiss,
        onloadfail,
      });
    }
    if (isHidden(element)) {
      dismiss();
      fail({ reason: element.isConnected ? 'hidden' : 'detached' });
      return rest();
    }
    const mine = ++turn;
    const resting = new Promise<void>((resolve) => waiting.push(resolve));
    nativeCameWithOpening = !!options.native;
    enter('opening');
    // Before the element is transformed, so that content measures its true size.
    if (isNew && mine === turn) announceResize();
    if (mine !== turn) return resting;
    if (options.native) native.enter(nativeOptions());
    visit!.travel(true).then(() => {
      if (mine !== turn) return;
      enter('open');
      announceResize();
      if (mine === turn) comeToRest();
    });
    return resting;
  }

  function openOnceLoaded(): Promise<void> {
    const request: Promise<void> = parts.visit.load().then(
      () => (pending === request ? ((pending = undefined), open()) : rest()),
      (cause) => {
        pending = undefined;
        onloadfail(cause);
      },
    );
    return (pending = request);
  }

  function close(): Promise<void> {
    pending = undefined;
    if (!isOpen()) return rest();
    const mine = ++turn;
    phase = 'closing';
    const resting = rest();
    const leavingNative = native.exit();
    enter(phase);
    if (mine === turn) {
      Promise.all([visit!.travel(false), leavingNative]).then(() => mine === turn && dismiss());
    }
    return resting;
  }

  function dismiss(): void {
    if (!visit) return;
    const mine = ++turn;
    const ending = visit;
    visit = undefined;
    const homeSize = ending.end();
    phase = 'closed';
    native.exit();
    if (homeSize && !isDestroyed)
      loans.keep('shrinking', {}, () => awaitShrinking(element, homeSize, comeToRest));
    else comeToRest();
    announceResize();
    if (mine === turn) enter('closed');
  }

  function toggle(): Promise<void> {
    return controller.isOpen ? close() : open();
  }

  const controller: FullpageController = {
    element,
    get phase() {
      return phase;
    },
    get isOpen() {
      return isOpen() || !!pending;
    },
    get isNative() {
      return native.isActive;
    },
    open,
    close,
    toggle,
    async enterNative() {
      if (!parts.visit.module) await parts.visit.load().catch(onloadfail);
      const wasOpen = isOpen();
      open();
      if (!isOpen()) return false;
      if (!native.isActive) nativeCameWithOpening = !wasOpen;
      return native.enter(nativeOptions());
    },
    exitNative: native.exit,
    update(changes) {
      expectOptions(changes, OPTION_RULES);
      options = { ...options, ...changes };
      if (!isDestroyed) sync();
    },
    destroy() {
      if (isDestroyed) return;
      isDestroyed = true;
      dismiss();
      loans.returnAll();
      targets.delete(element);
      comeToRest();
    },
  };

  targets.add(element);
  registerBoxProperties();
  ensureStyles(element);
  sync();
  return controller;
}
