import type { Layer } from '../../dom/shared-state.js';
import { afterSlideTime, IDLE_TIME, slideTime, watchIdle } from '../../dom/slide-timer.js';
import { eventPath, focusedElement, selfAndAncestors } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { FIELD, isAbove, pathInLayer } from './content-input.js';

export interface Autoplay {
  /** Gives the current card its whole time. */
  restart(): void;
  stop: Undo;
}

/** Calls `advance` whenever a card has had its time, and nobody is using it. */
export function startAutoplay(
  slideshow: true | number,
  currentLayer: () => Layer,
  advance: () => void,
): Autoplay {
  const undos = new UndoMap();
  let isPressed = false;

  function wait(time = slideshow): void {
    undos.replace('timer', () => afterSlideTime(time, ontime));
  }

  function ontime(): void {
    wait();
    if (!isPressed && !isInUse(currentLayer())) advance();
  }

  function oninput(event: Event): void {
    const [layer, path] = [currentLayer(), eventPath(event)];
    // The use of the group's own controls is no reason to wait.
    const isControl = !!path[0]?.closest('[data-fullpage-group]');
    const isOnCard = !isControl && (pathInLayer(path, layer).length > 0 || isAbove(path, layer));
    if (event.type.startsWith('pointer')) isPressed = isOnCard && !!(event as PointerEvent).buttons;
    if (isOnCard) wait(Math.max(slideTime(slideshow), IDLE_TIME));
  }

  wait();
  const stop = undoAll(
    undos.clear,
    watchIdle(IDLE_TIME, () => {}, oninput),
  );
  return { restart: () => undos.has('timer') && wait(), stop };
}

/** Whether someone is in the middle of something that sends no events: typing, choosing, listening. */
function isInUse(layer: Layer): boolean {
  const card = layer.element;
  const path = selfAndAncestors(focusedElement() ?? document.body);
  // The card itself has focus just for being open.
  const [focused = card] = pathInLayer(path, layer);
  const isEditing =
    focused !== card && focused.matches(`${FIELD},iframe,[aria-haspopup][aria-expanded=true]`);
  const isAudible = [card, ...card.querySelectorAll('video,audio')].some(
    (media) => media instanceof HTMLMediaElement && !media.paused && !media.muted && !media.loop,
  );
  return isAbove(path, layer) || isEditing || isAudible;
}
