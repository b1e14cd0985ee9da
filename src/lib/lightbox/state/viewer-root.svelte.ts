import { readVisualViewport } from '../../core/layout/visual-viewport.js';
import type { Box } from '../../dom/geometry.js';
import { boxOf, isRightToLeft, watchSize, zoomOf } from '../../dom/measure.js';
import { focusedElement, isInside, isInState, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isSameView } from '../gestures/zoom.js';

/** Where the viewer's element is in the tree and on the screen, and where its picture goes. */
export class ViewerRoot {
  #roomElement!: Element;
  element!: HTMLElement;
  /** 1 where later slides lie to the right, and -1 where they lie to the left. */
  direction = 1;
  /** Until it is open, this is where it is expected to be. */
  box = $state.raw<Box>(
    readVisualViewport() ?? { x: 0, y: 0, width: innerWidth, height: innerHeight },
  );
  /** What the controls and the caption leave for the picture. CSS decides that. */
  room = $state.raw(this.box);
  /** How far the page is pinched, or shrunk to fit a phone. The controls keep their size on screen. */
  scale = $state(pageScale());

  /** Call this before it opens. `close` is called if a dialog that it had to enter closes. */
  attach(element: HTMLElement, close: () => void): Undo {
    this.element = element;
    this.#roomElement = element.querySelector('.fb-room')!;
    const modal = findModal();
    const hasToMove = modal && !isInside(element, modal);
    if (hasToMove) modal.append(element);
    // The core moves the element on the same events, and its listeners may run after these.
    const onmove = (): number => requestAnimationFrame(this.measure);
    return undoAll(
      hasToMove && (() => element.remove()),
      modal && listen(modal, 'close', close),
      watchSize([element, this.#roomElement], this.measure),
      ...['scroll', 'resize'].map((type) => listen(window.visualViewport ?? window, type, onmove)),
    );
  }

  /** Call this once it has a box. */
  onopening(): void {
    // Without the page's CSS `zoom`, its pixels are the pointer's.
    const zoom = zoomOf(this.element);
    if (zoom !== 1) this.element.style.zoom ||= `${1 / zoom}`;
    this.direction = isRightToLeft(this.element) ? -1 : 1;
    this.measure();
  }

  measure = (): void => {
    const [box, room] = [this.element, this.#roomElement].map(boxOf);
    if (!room.width || !room.height || matchMedia('print').matches) return;
    if (!isSameView(box, this.box)) [this.box, this.scale] = [box, pageScale()];
    if (!isSameView(room, this.room)) this.room = room;
  };
}

const pageScale = (): number => window.visualViewport?.scale ?? 1;

/** The modal dialog or the element in fullscreen, outside of which everything is inert. */
function findModal(): Element | undefined {
  const focused = focusedElement();
  const candidates = [
    ...(focused ? selfAndAncestors(focused) : []),
    ...[...document.querySelectorAll('dialog[open]')].reverse(),
    document.fullscreenElement,
  ];
  const modal = candidates.find((node) => node && isInState(node, ':modal,:fullscreen'));
  // The root holds everything already, and these cannot show children.
  if (modal && !modal.matches('html,video,iframe,img,canvas,svg')) return modal;
}
