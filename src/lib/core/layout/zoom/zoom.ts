import { Lazy } from '../../../dom/loading/lazy.js';
import type { Size } from '../../../dom/measuring/geometry.js';
import { layoutSizeOf } from '../../../dom/measuring/layout.js';
import { UndoMap } from '../../../dom/undo-map.js';
import type { Undo } from '../../../dom/undo.js';

export const zoomCode = new Lazy(() => import('./magnify.js'));

/** Keeps `fill: 'zoom'` in step with the option and the element's size. */
export class Zoom {
  #element: HTMLElement;
  #onchange: () => void;
  #closed: Size;
  #undos = new UndoMap();

  /** Create it while the element is in the page. `onchange` asks for another `update()`. */
  constructor(element: HTMLElement, onchange: () => void) {
    const { clientLeft, clientTop, clientHeight, scrollHeight } = element;
    const { width, height } = layoutSizeOf(element);
    const scrolls = /auto|scroll/.test(getComputedStyle(element).overflowY);
    this.#element = element;
    this.#onchange = onchange;
    this.#closed = {
      width: width - 2 * clientLeft,
      height: height - 2 * clientTop + (scrolls ? scrollHeight - clientHeight : 0),
    };
  }

  /** Says whether the content is magnified. */
  update(isWanted: boolean, hasExitButton: boolean): boolean {
    const element = this.#element;
    const code = isWanted && zoomCode.module;
    this.#undos.keep('code', isWanted && !code, () =>
      // The controller fetches it ahead, and reports a failure.
      zoomCode.use(
        () => void this.#onchange(),
        () => {},
      ),
    );
    this.#undos.undo('magnified');
    if (!code) return false;
    const undo = code.magnify(element, {
      closed: this.#closed,
      hasExitButton,
      onchange: this.#onchange,
    });
    this.#undos.replace('magnified', () => undo);
    return !!undo;
  }

  release: Undo = this.#undos.clear;
}
