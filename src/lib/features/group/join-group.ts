import type { Feature } from '../../core/controller/feature.js';
import { isRightToLeft, watchSize } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { isHidden } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { attempt, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { keepAwake } from '../keep-awake/wake-lock.js';
import { startAutoplay, type Autoplay } from './autoplay.js';
import { Controls, reserveStrip } from './controls.js';
import { handOver, rememberFocus } from './hand-over.js';
import { watchKeys } from './keys.js';
import { cardOf, enclosureOf, groupOf, layerOf, members, neighbourOf, peersOf } from './members.js';
import type { Member } from './members.js';
import { scrollToCard } from './scroll-to-card.js';
import { Stepper } from './stepper.js';
import { watchSwipes } from './swipes.js';

/** A group from when one member starts to open until one has closed, over any steps. */
interface Presentation extends Required<Pick<Feature, 'sync' | 'step' | 'beforeDismiss' | 'stop'>> {
  current(): Member;
}

/** In the order of opening. */
const presentations = new Set<Presentation>();
/** Counts the members that have come or gone. */
let changes = 1;

/** Once for all the members that come and go in one update. */
function recount(): void {
  const change = ++changes;
  queueMicrotask(() => change === changes && presentations.forEach(({ sync }) => sync()));
}

export function start(member: Member): Feature {
  let { group } = member.options();
  const showing = (): Presentation | undefined =>
    [...presentations].find(({ current }) => current() === member);

  function leave(): void {
    showing()?.stop();
    recount();
  }

  function sync(): void {
    if (group !== member.options().group) leave();
    group = member.options().group;
    if (!showing() && member.controller.isOpen) presentations.add(present(member));
    showing()?.sync();
  }

  members.add(member);
  sync();
  recount();
  return {
    sync,
    async step(steps) {
      const isOfGroup = ({ current }: Presentation): boolean => current().options().group === group;
      await (showing() ?? [...presentations].findLast(isOfGroup))?.step(steps);
    },
    beforeDismiss: () => showing()?.beforeDismiss(),
    stop: undoAll(leave, () => members.delete(member)),
  };
}

function present(current: Member): Presentation {
  const undos = new UndoMap();
  /** Decided once, so that a key keeps its meaning on a card that has a `dir` of its own. */
  const rightwards = isRightToLeft(cardOf(current)) ? -1 : 1;
  /** As last seen: a member that has left the document no longer has a place among them. */
  let peers: Member[] = [];
  let autoplay: Autoplay | undefined;
  let isPaused = false;
  let isSwapping = false;
  let hasStepped = false;
  const currentLayer = (): Layer => layerOf(current)!;
  const controls = new Controls(rightwards, step, () => {
    isPaused = !isPaused;
    sync();
  });
  const stepper = new Stepper(() => current, controls.veil, swap);

  async function step(steps: number): Promise<void> {
    // A listener that steps in response to a step waits until that one is complete.
    if (isSwapping) return Promise.resolve(steps).then(step);
    if (!current.controller.isOpen || neighbourOf(current, 1) === current) return;
    await stepper.step(steps, Math.sign(steps) * rightwards);
    autoplay?.restart();
  }

  /** Puts another member in the current one's place, between two frames. */
  function swap(steps: number, among?: Member[]): void {
    const last = current;
    current = neighbourOf(last, steps, among);
    if (current === last) return;
    const restoreFocus = rememberFocus(cardOf(last));
    isSwapping = hasStepped = true;
    attempt(() => handOver(last, current));
    isSwapping = false;
    sync();
    const layer = layerOf(current);
    if (!layer) return;
    controls.raise(layer);
    controls.announce(layer.element, restoreFocus(layer));
  }

  /** The next member takes the place of one that was removed or hidden. */
  function beforeDismiss(): void {
    if (isSwapping || !current.controller.isOpen || !isHidden(cardOf(current))) return;
    stepper.stop();
    swap(1, peers);
  }

  /** Updates the controls and the slideshow for the current member and its peers. */
  function sync(): void {
    const { isOpen, phase, element: card } = current.controller;
    const layer = layerOf(current);
    if (!layer) return isSwapping ? undefined : stop();
    undos.keep('closing', !isOpen && !isSwapping, () => {
      stepper.stop();
      if (hasStepped) scrollToCard(current);
    });
    if (!isHidden(card)) peers = peersOf(current);
    // A member that is hidden or shown changes size. A change of layout has to wait for the next frame.
    const onresize = (): void => undos.replace('recount', () => afterFrames(1, sync));
    undos.keep('sizes', changes, () => watchSize(groupOf(current).map(cardOf), onresize));

    const canStep = peers.length > 1;
    const hasControls = canStep && (phase === 'open' || isSwapping);
    const slideshow = hasControls && !isPaused && current.options().slideshow;
    // Kept when the last peer goes, which spares the content a resize.
    if (canStep || isSwapping) undos.keep('strip', canStep && card, () => reserveStrip(card));
    undos.keep('input', canStep && isOpen, watchInput);
    undos.keep('controls', hasControls, () => controls.show(enclosureOf(card)));
    undos.keep('layer', hasControls && layer, () => controls.join(layer));
    undos.keep('slideshow', slideshow, () => play(slideshow as true | number));
    controls.update(current.options(), peers.indexOf(current) + 1, peers.length, isPaused);
  }

  function watchInput(): Undo {
    const onswipe = (side: number): unknown =>
      side ? step(-side * rightwards) : stepper.springBack();
    return undoAll(
      watchKeys(currentLayer, rightwards, step),
      watchSwipes(currentLayer, stepper.drag, onswipe),
    );
  }

  function play(slideshow: true | number): Undo {
    autoplay = startAutoplay(slideshow, currentLayer, () => stepper.isStepping || step(1));
    return undoAll(autoplay.stop, keepAwake(), controls.fadeWhenIdle());
  }

  const stop = undoAll(() => presentations.delete(presentation), undos.clear, stepper.stop);
  const presentation: Presentation = { current: () => current, sync, step, beforeDismiss, stop };
  return presentation;
}
