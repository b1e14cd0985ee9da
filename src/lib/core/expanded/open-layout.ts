import { flowChildren } from '../../dom/measuring/layout.js';
import { watchSize } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import type { ExitButton } from '../controls/exit-button.js';
import { ExitPlacement } from '../controls/exit-placement.js';
import { announceResize } from '../layout/announce-resize.js';
import type { ClosedParts } from '../layout/closed-size.js';
import { fillCode } from '../layout/fill/fill-code.js';
import type { Fill } from '../layout/fill/fill.js';
import { hasLargeContent } from '../layout/fill/large-content.js';
import { Overhang } from '../layout/overhang.js';
import { findStickyBars, raiseStickyBars } from '../layout/sticky-bars.js';
import { Zoom } from '../layout/zoom/zoom.js';
import type { FullpageOptions } from '../types.js';

/** What the library changes inside an open element, so that all of it is seen and used. */
export class OpenLayout {
  readonly closedParts: ClosedParts = { heights: new Map(), canvases: new Map() };
  #element: HTMLElement;
  #exitButton: ExitButton;
  #options: () => FullpageOptions;
  #withoutPhase: (measure: () => void) => void;
  #exitPlacement: ExitPlacement;
  #fill?: Fill;
  #zoom: Zoom;
  #overhang: Overhang;
  #stickyBars: Element[];
  #undos = new UndoMap();
  #frame = 0;

  /** Create it while the element is in the page. `withoutPhase` measures it as it is when closed. */
  constructor(
    element: HTMLElement,
    exitButton: ExitButton,
    options: () => FullpageOptions,
    withoutPhase: (measure: () => void) => void,
  ) {
    this.#element = element;
    this.#exitButton = exitButton;
    this.#options = options;
    this.#withoutPhase = withoutPhase;
    this.#exitPlacement = new ExitPlacement(element, exitButton);
    this.#startFill();
    this.#zoom = new Zoom(element, this.scheduleUpdate);
    this.#overhang = new Overhang(element);
    this.#stickyBars = findStickyBars(element);
    exitButton.onchange = this.scheduleUpdate;
  }

  /** The order matters: each step takes room that the next can no longer use. Says if parts changed size. */
  update(): boolean {
    const element = this.#element;
    const undos = this.#undos;
    const isMagnified = this.#zoom.update(
      this.#options().fill === 'zoom',
      !!this.#exitButton.control,
    );
    this.#exitPlacement.update(() => isMagnified || this.#overhang.bringIn());
    this.#startFill();
    const hasResized = !!this.#fill?.update();
    if (!this.#fill?.isAwaitingWidgets) this.#overhang.allowScrolling();
    undos.keep('sticky', this.#stickyBars.length, () => raiseStickyBars(element, this.#stickyBars));
    undos.keep('watch', true, () =>
      watchSize([element, ...flowChildren(element)], this.scheduleUpdate, { box: 'border-box' }),
    );
    return hasResized;
  }

  refit(): void {
    if (this.update()) announceResize();
  }

  /** In the next frame: a change of size made while one is being reported would be an error. */
  scheduleUpdate = (): void => {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.refit();
    });
  };

  release = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#exitButton.onchange = undefined;
    const steps = [this.#zoom, this.#exitPlacement, this.#overhang, this.#fill];
    undoAll(...steps.map((step) => step?.release), this.#undos.clear)();
  };

  /** As soon as there is something to give the room to, which may come after opening. */
  #startFill(): void {
    const { fill = 'auto' } = this.#options();
    const isNamed = fill && fill !== 'auto' && fill !== 'zoom';
    if (this.#fill || !(isNamed || hasLargeContent(this.#element))) return;
    const code = fillCode.module;
    // Without this code the content keeps its own height.
    if (!code)
      return this.#undos.keep('code', true, () =>
        fillCode.use(
          () => void this.scheduleUpdate(),
          () => {},
        ),
      );
    this.#fill = new code.Fill(this.#element, {
      option: () => this.#options().fill !== 'zoom' && this.#options().fill,
      withoutPhase: this.#withoutPhase,
      closedParts: this.closedParts,
      retry: this.scheduleUpdate,
    });
  }
}
