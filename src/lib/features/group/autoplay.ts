import type { Layer } from '../../dom/shared-state.js';
import { eventPath, focusedElement, selfAndAncestors } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer } from '../../core/layer/stack.js';
import { afterSlideTime, IDLE_TIME, slideTime, watchIdle } from '../../dom/slide-timer.js';
import { keepAwake } from '../keep-awake/wake-lock.js';
import { isField, isInPopup, pathInLayer } from './content-input.js';

export interface AutoplayOwner {
  layer(): Layer | undefined;
  /** Whether an element is one of the group's own controls, whose use is no reason to wait. */
  isControl(element: Element): boolean;
  advance(): void;
  /** The pointer and the keys have become idle, or active again. */
  onrest(isResting: boolean): void;
}

export interface Autoplay {
  /** Gives the current card its whole time. */
  restart(): void;
  stop: Undo;
}

/** Steps by itself while nobody is using the card, and keeps the screen awake. */
export function startAutoplay(slideshow: true | number, owner: AutoplayOwner): Autoplay {
  let stopTimer: Undo | undefined;
  let isPressed = false;

  function wait(time: true | number): void {
    stopTimer?.();
    stopTimer = afterSlideTime(time, () => {
      const layer = owner.layer();
      wait(slideshow);
      if (layer && !isPressed && !isInUse(layer)) owner.advance();
    });
  }

  function oninput(event: Event): void {
    const { type, buttons } = event as PointerEvent;
    const layer = owner.layer();
    const path = eventPath(event);
    const isOnCard =
      !!layer &&
      !owner.isControl(path[0]) &&
      (!!pathInLayer(path, layer) || isInPopup(path, layer));
    if (type.startsWith('pointer')) isPressed = isOnCard && buttons > 0;
    if (isOnCard) wait(Math.max(slideTime(slideshow), IDLE_TIME));
    owner.onrest(false);
  }

  wait(slideshow);
  return {
    restart: () => wait(slideshow),
    stop: undoAll(
      keepAwake(),
      () => stopTimer?.(),
      watchIdle(IDLE_TIME, () => owner.onrest(true), oninput),
    ),
  };
}

/** Whether someone is in the middle of something that sends no events: typing, choosing, listening. */
function isInUse(layer: Layer): boolean {
  const card = layer.element;
  const focused = focusedElement() ?? document.body;
  const path = selfAndAncestors(focused);
  const isEditing =
    !!pathInLayer(path, layer) &&
    // The card itself has focus just for being open.
    focused !== card &&
    (isField(focused) || focused.matches('iframe,[aria-haspopup][aria-expanded=true]'));
  const isAudible = [card, ...card.querySelectorAll('video,audio')].some(
    (media) => media instanceof HTMLMediaElement && !media.paused && !media.muted && !media.loop,
  );
  return !isTopLayer(layer) || isInPopup(path, layer) || isEditing || isAudible;
}
