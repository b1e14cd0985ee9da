import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { isRightToLeft, watchSize } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { attempt, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { startAutoplay, type Autoplay } from './autoplay.js';
import { Controls } from './controls.js';
import styles from './group.css?inline';
import { handOver } from './hand-over.js';
import { watchKeys } from './keys.js';
import { dialogAround, layerOf, membersOf, neighbourOf, peersOf, type Member } from './members.js';
import { scrollToCard } from './scroll-to-card.js';
import { openerOfCard, rememberFocus } from './step-focus.js';
import { Stepper } from './stepper.js';
import { watchSwipes } from './swipes.js';

/** A group from when one member starts to open until one has closed, over any steps. */
export class Presentation {
  current: Member;
  #onend: () => void;
  #undos = new UndoMap();
  #sizeWatches = new UndoMap<Member>();
  /** As last seen: a member that has left the document no longer has a place among them. */
  #peers: Member[] = [];
  /** Decided once, so that a key keeps its meaning on a card that has a `dir` of its own. */
  #isRightToLeft: boolean;
  #controls: Controls;
  #stepper: Stepper;
  #autoplay?: Autoplay;
  #isPaused = false;
  #isPointerResting = false;
  #isSwapping = false;
  #hasStepped = false;

  constructor(first: Member, onend: () => void) {
    this.current = first;
    this.#onend = onend;
    this.#isRightToLeft = isRightToLeft(this.#card);
    this.#controls = new Controls(this.#isRightToLeft, {
      onstep: this.step,
      ontoggleplay: () => {
        this.#isPaused = !this.#isPaused;
        this.sync();
      },
    });
    this.#stepper = new Stepper({
      current: () => this.current,
      swap: (steps) => this.#swap(neighbourOf(this.current, peersOf(this.current), steps)),
      veil: this.#controls.veil,
      isRightToLeft: this.#isRightToLeft,
    });
  }

  get #card(): HTMLElement {
    return this.current.controller.element;
  }

  step = async (steps: number): Promise<void> => {
    const { current } = this;
    // A listener that steps in response to a step waits until that one is complete.
    if (this.#isSwapping) return Promise.resolve(steps).then(this.step);
    if (!current.controller.isOpen || neighbourOf(current, peersOf(current), 1) === current) return;
    await this.#stepper.step(steps);
    this.#autoplay?.restart();
  };

  replaceIfGone(): void {
    if (this.#isSwapping || !this.current.controller.isOpen || !isHidden(this.#card)) return;
    this.#stepper.stop();
    this.#swap(neighbourOf(this.current, this.#peers, 1));
  }

  /** Updates the controls and the slideshow for the current member and its peers. */
  sync = (): void => {
    const { controller, options } = this.current;
    const layer = layerOf(this.current);
    if (!layer) return this.#isSwapping ? undefined : this.end();
    this.#undos.keep('closing', !controller.isOpen && !this.#isSwapping, this.#startClosing);
    if (!isHidden(this.#card)) this.#peers = peersOf(this.current);

    const undos = this.#undos;
    const card = this.#card;
    const canStep = this.#peers.length > 1;
    const hasControls = canStep && (controller.phase === 'open' || this.#isSwapping);
    const slideshow = hasControls && !this.#isPaused && options().slideshow;
    // Kept when the last peer goes, which spares the content a resize.
    if (canStep) undos.keep('strip', card, () => this.#reserveStrip());
    else if (this.#isSwapping) undos.undo('strip');
    this.#watchPeers();
    undos.keep('input', canStep && controller.isOpen, () => this.#watchInput());
    undos.keep('controls', hasControls, () => this.#controls.show(dialogAround(card)));
    undos.keep('layer', hasControls && layer, () => this.#controls.join(layer));
    undos.keep('slideshow', slideshow, () => this.#play(slideshow as true | number));
    undos.keep('resting', !!slideshow && this.#isPointerResting && card, () =>
      this.#controls.fade(card),
    );
    this.#controls.update({
      options: options(),
      index: this.#peers.indexOf(this.current) + 1,
      count: this.#peers.length,
      isPlaying: !this.#isPaused,
    });
  };

  end(): void {
    this.#stepper.stop();
    this.#undos.clear();
    this.#sizeWatches.clear();
    this.#onend();
  }

  #startClosing = (): undefined => {
    this.#stepper.stop();
    if (this.#hasStepped) scrollToCard(this.current);
  };

  /** Puts `next` in the current member's place, between two frames. */
  #swap(next: Member): void {
    const last = this.current;
    if (next === last) return;
    const restoreFocus = rememberFocus(this.#card);
    this.current = next;
    this.#isSwapping = this.#hasStepped = true;
    // Before it opens, so that its content is sized once.
    this.#undos.keep('strip', this.#card, () => this.#reserveStrip());
    attempt(() => handOver(last, next));
    this.#isSwapping = false;
    this.sync();
    const layer = layerOf(next);
    if (!layer) return;
    layer.opener = openerOfCard(layer.element);
    this.#controls.raise(layer);
    this.#controls.announce(layer.element, restoreFocus(layer));
  }

  #reserveStrip(): Undo {
    adoptStyles(this.#card, styles);
    return borrowAttribute(this.#card, 'data-fullpage-strip');
  }

  /** A member that is hidden or shown changes size, and the counter has to follow. */
  #watchPeers(): void {
    // In the next frame, since a change of layout inside a ResizeObserver is an error.
    const recount = (): void => this.#undos.replace('recount', () => afterFrames(1, this.sync));
    this.#sizeWatches.keepOnly(membersOf(this.current.options().group), ({ controller }) =>
      watchSize(controller.element, recount),
    );
  }

  #watchInput(): Undo {
    const layer = (): Layer | undefined => layerOf(this.current);
    const rightwards = this.#isRightToLeft ? -1 : 1;
    return undoAll(
      watchKeys(layer, rightwards, this.step),
      watchSwipes(layer, {
        ondrag: (distance) => this.#stepper.drag(distance),
        onswipe: (direction) => this.step(-direction * rightwards),
        oncancel: () => this.#stepper.springBack(),
      }),
    );
  }

  #play(slideshow: true | number): Undo {
    const autoplay = (this.#autoplay = startAutoplay(slideshow, {
      layer: () => layerOf(this.current),
      isControl: (element) => this.#controls.contains(element),
      advance: () => this.#stepper.isStepping || this.step(1),
      onrest: (isResting) => {
        if (isResting === this.#isPointerResting) return;
        this.#isPointerResting = isResting;
        this.sync();
      },
    }));
    return () => {
      autoplay.stop();
      this.#autoplay = undefined;
      this.#isPointerResting = false;
    };
  }
}
