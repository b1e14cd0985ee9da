import type { Layer } from '../../dom/shared-state.js';
import { findElement, focusedElement } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { attempt, listen, undoAll, type Undo } from '../../dom/undo.js';
import {
  exitFullscreenAbove,
  exitFullscreenInside,
  followFullscreen,
} from '../fullscreen/nested-fullscreen.js';
import { watchEscape } from '../keyboard/escape.js';
import { focusWithoutScroll, prepareReturn, recoverFocus, takeFocus } from '../keyboard/focus.js';
import { resumeTyping } from '../keyboard/last-input.js';
import { areaToFill, boundsOf, followContainer, type Bounds } from '../layout/bounds.js';
import type { ClosedSize } from '../layout/closed-size.js';
import type { ExpandedElement } from '../expanded/expanded-element.js';
import { addToStack, dismissLayersInside, isTopLayer, membersOf } from '../layer/stack.js';
import { uncoverDialogs } from '../layer/page-dialogs.js';
import { VisibleViewport } from '../layout/visual-viewport.js';
import { watchAncestors } from '../expanded/watch-ancestors.js';
import type { LayoutSwap } from '../motion/layout-swap.js';
import { Motion } from '../motion/motion.js';
import { coverPage, type PageBehind } from '../page/cover-page.js';
import { giveWay } from '../page/give-way.js';
import { lockScroll, savePageScroll } from '../page/page-scroll.js';
import type { Effect, FullpageOptions, Phase } from '../types.js';
import { restack } from '../layer/top-layer.js';
import type { Feature } from './feature.js';
import type { Features } from './features.js';

/** How many milliseconds an element that has arrived waits for code that is still loading. */
const LOADING_TIMEOUT = 1000;

/** The steps that wait until the element is fully open: its name, its tab stop, its announcement. */
export interface Arrival {
  sync(isAtRest: boolean): void;
  release: Undo;
}

export interface SessionKind {
  prepareArrival?(layer: Layer, owner: SessionOwner, wasAnnounced: boolean): Arrival;
  expand(layer: Layer, bounds: Bounds, owner: SessionOwner): ExpandedElement;
  defaultEffect?: () => Effect;
  layoutSwap?: LayoutSwap;
}

/** What a session needs of its controller. */
export interface SessionOwner {
  features: Features;
  options(): FullpageOptions;
  close(): void;
  /** Ends real fullscreen if that came after opening, or else closes. */
  onescape(): void;
  /** Closes at once. */
  dismiss(): void;
}

/** One time that an element is open: from the start of opening to the end of closing. */
export class Session {
  #element: HTMLElement;
  #owner: SessionOwner;
  #layer: Layer;
  #phase: Phase = 'opening';
  #undos = new UndoMap();
  #container: Element | null | undefined;
  #restorePageScroll: Undo;
  #viewport = new VisibleViewport();
  #expanded: ExpandedElement;
  #motion: Motion;
  #arrival?: Arrival;
  #joined = new UndoMap<Feature>();
  #pageBehind: PageBehind;
  #loading: unknown[];
  #release: Undo;
  /** For the session that follows `leave()`. */
  #state?: { opener: Layer['opener']; isLifted: boolean; elapsed?: number };

  /** `previous` is the session of the element that this one has replaced in the page. */
  constructor(element: HTMLElement, kind: SessionKind, owner: SessionOwner, previous?: Session) {
    this.#element = element;
    this.#owner = owner;
    const popups = new Set(previous && previous.#layer.popups);
    this.#layer = { element, parts: new Set(), popups, dismiss: owner.dismiss };
    this.#container = this.#findContainer();
    this.#loading = owner.features.loadMissing();

    dismissLayersInside(element);
    if (!previous) resumeTyping([element]);
    this.#layer.focused = focusedElement();
    this.#layer.opener = previous ? previous.#state!.opener : focusedElement();
    this.#arrival = kind.prepareArrival?.(
      this.#layer,
      owner,
      !!previous && previous.#phase === 'open',
    );
    this.#pageBehind = coverPage(this.#layer);
    this.#restorePageScroll = previous ? previous.#restorePageScroll : savePageScroll(element);
    const below = owner.features.running.filter(({ liesBelow }) => liesBelow);
    this.#joined.keepOnly(below, (feature) => feature.join?.(this.#layer));
    this.#expanded = kind.expand(this.#layer, this.#area(), owner);
    this.#motion = new Motion(
      this.#layer,
      this.#expanded,
      () => ({ ...owner.options(), effect: owner.options().effect ?? kind.defaultEffect?.() }),
      (...given) => owner.features.running.flatMap((feature) => feature.animate?.(...given) ?? []),
      kind.layoutSwap,
    );
    const state = previous && previous.#state;
    this.#motion.resumeAt = state?.elapsed;
    if (!this.#motion.startsInPage() || state?.isLifted) this.#expanded.lift();
    this.#release = undoAll(
      addToStack(this.#layer),
      this.#motion.release,
      this.#expanded.release,
      listen(element, 'focusin', () => (this.#layer.focused = focusedElement())),
      // The visitor may have gone on to type beside a container, or in a layer above.
      (!previous || focusedElement() === document.body) && takeFocus(element),
      followFullscreen(this.#layer),
      giveWay(this.#layer, {
        scope: () => this.#container ?? document.body,
        suspendInert: this.#pageBehind.suspendInert,
        closeHere: (atOnce) => {
          this.savePageOffsets();
          owner[atOnce ? 'dismiss' : 'close']();
        },
      }),
      this.#viewport.watch((isResized) => (isResized ? this.#onwindowresize() : this.#place())),
      watchAncestors(element, {
        onremove: owner.dismiss,
        onmove: () => this.#onmove(),
        onrestyle: (isOwn) => this.#expanded.restyle?.(isOwn),
      }),
      this.#arrival?.release,
      this.#joined.clear,
      this.#undos.clear,
    );
  }

  /** Brings the page in line with the phase and the options. */
  sync(phase: Phase): void {
    const options = this.#owner.options();
    const undos = this.#undos;
    const container = (this.#container = this.#findContainer());
    this.#phase = phase;

    if (phase === 'open') this.#motion.arrive();
    this.#expanded.setPhase(phase);
    // The costly steps wait for the end of the animation, and are undone before it starts again.
    undos.keep('scroll', phase === 'open' && this.#locksScroll(), lockScroll);
    const closesOnEscape = options.closeOnEscape !== false;
    const onescape = (): unknown => exitFullscreenAbove(this.#element) ?? this.#owner.onescape();
    undos.keep('escape', `${closesOnEscape}`, () =>
      watchEscape(this.#layer, closesOnEscape ? onescape : undefined),
    );
    undos.keep('container', container, () => followContainer(container!, () => this.#place()));
    this.#joined.keepOnly(this.#owner.features.running, (feature) => feature.join?.(this.#layer));
    this.#place();
    this.#expanded.sync?.();
    this.#arrival?.sync(phase === 'open');
    undos.keep('dialogs', phase === 'open', () => void uncoverDialogs(this.#layer));
    this.#pageBehind.cover(
      phase === 'open' && (container ?? document.body),
      options.trapFocus !== false,
    );
  }

  savePageOffsets(): void {
    this.#restorePageScroll = savePageScroll(this.#element);
  }

  /** After a click that closes it, focus stays in the field that had the caret. */
  resumeTyping(): void {
    this.#layer.opener = resumeTyping(membersOf(this.#layer)) ?? this.#layer.opener;
  }

  /** Starts the animation, or reverses it. Resolves on arrival, and never if it is reversed first. */
  async animate(opening: boolean): Promise<void> {
    if (!opening) {
      dismissLayersInside(this.#element);
      this.#restoreScroll();
    }
    await Promise.all([this.#motion.play(opening), opening || exitFullscreenInside(this.#element)]);
    if (!opening) return;
    if (isTopLayer(this.#layer)) recoverFocus(this.#element);
    if (!this.#loading.length) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, LOADING_TIMEOUT));
    await Promise.race([Promise.all(this.#loading), timeout]);
  }

  /** Puts everything back, and after an animation, gives the size that the content should shrink to. */
  end(): ClosedSize | undefined {
    dismissLayersInside(this.#element);
    const returnFocus = prepareReturn(this.#layer);
    const wasAtRest = !this.#motion.isPlaying;
    this.#motion.stop();
    this.#pageBehind.stop();
    this.#release();
    if (wasAtRest) this.#restoreScroll();
    returnFocus();
    return wasAtRest ? undefined : this.#expanded.closedSize;
  }

  /**
   * Ends for an element that has been replaced. The page stays locked and inert until the result is
   * called, since undoing and redoing that would restyle all of it.
   */
  leave(): Undo {
    const { opener } = this.#layer;
    const unlock = this.#phase === 'open' && this.#locksScroll() && lockScroll();
    this.#state = { opener, isLifted: this.#expanded.isLifted, elapsed: this.#motion.elapsed };
    // With no opener, its end is not announced.
    this.#layer.opener = document.body;
    dismissLayersInside(this.#element);
    this.#motion.stop();
    this.#release();
    return undoAll(unlock, this.#pageBehind.stop);
  }

  #findContainer(): Element | null | undefined {
    return attempt(() => findElement(this.#owner.options().container));
  }

  #locksScroll(): boolean {
    return this.#owner.options().lockScroll !== false && !this.#container;
  }

  #area(): Bounds {
    const visible = !this.#container && this.#viewport.box;
    if (visible) return boundsOf(visible);
    return areaToFill(this.#container, this.#locksScroll() && this.#phase !== 'open');
  }

  /** Gives the element the area that its features leave free. */
  #place(): void {
    const { running } = this.#owner.features;
    this.#expanded.setBounds(
      running.reduce((area, feature) => feature.arrange?.(area) ?? area, this.#area()),
    );
  }

  #restoreScroll(): void {
    if (this.#locksScroll()) this.#restorePageScroll();
  }

  #onmove(): void {
    if (!this.#expanded.repair()) return;
    restack();
    uncoverDialogs(this.#layer);
    if (focusedElement() === document.body) focusWithoutScroll(this.#layer.focused);
  }

  #onwindowresize(): void {
    this.#place();
    this.#expanded.refit?.();
    if (this.#phase === 'closing') this.#restoreScroll();
    this.#motion.replan();
  }
}
