import type { Lazy } from '../../dom/lazy.js';
import type { Size } from '../../dom/measuring/geometry.js';
import { flowChildren, watchSize } from '../../dom/measuring/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import type { ExitButton } from '../buttons/exit-button.js';
import { ExitPlacement } from '../buttons/exit-placement.js';
import { needsFillCode, type FillCode } from '../fill/fill-code.js';
import type { Fill } from '../fill/fill.js';
import { sizeToMagnify, zoomCode } from '../fill/zoom/zoom.js';
import { stretchLoneMedia } from '../layout/lone-media.js';
import { hasTextAtEdge, padFromEdge } from '../layout/text-padding.js';
import type { FullpageOptions } from '../types.js';

interface OpenLayoutOwner {
  fillCode: FillCode;
  options(): FullpageOptions;
  /** Measures the element with `data-fullpage` taken off, or put back if it is off. */
  withPhaseToggled(measure: () => void): void;
}

/** What the library changes inside an open element, so that all of it is seen and used. */
export class OpenLayout {
  fill?: Fill;
  #element: HTMLElement;
  #exitButton: ExitButton;
  #owner: OpenLayoutOwner;
  /** Only while the element is lifted. */
  #exitPlacement?: ExitPlacement;
  #sizeToMagnify!: Size;
  /** Whether the closed element cuts off what reaches over its edge. */
  #clips = false;
  #undos = new UndoMap<string | object>();
  #frame = 0;

  constructor(element: HTMLElement, exitButton: ExitButton, owner: OpenLayoutOwner) {
    this.#element = element;
    this.#exitButton = exitButton;
    this.#owner = owner;
  }

  /** Call it just before the element leaves the page. */
  start(): void {
    const element = this.#element;
    this.#exitPlacement = new ExitPlacement(element, this.#exitButton);
    this.#sizeToMagnify = sizeToMagnify(element);
    this.#clips = getComputedStyle(element).overflow !== 'visible';
    this.#exitButton.onchange = this.scheduleUpdate;
    if (this.fill) this.fill.start();
    else this.#createFill();
    stretchLoneMedia(element, this.#undos);
  }

  /** The order matters: each step takes room that the next can no longer use. */
  update = (): void => {
    if (!this.#exitPlacement) return;
    const element = this.#element;
    const undos = this.#undos;
    stretchLoneMedia(element, undos);
    if (!this.fill) this.#createFill();
    const isMagnified = this.#magnify();
    const isStyled = !isMagnified && this.#owner.options().fill !== false;
    this.fill?.updateEdges(isStyled, !isMagnified && !this.#clips);
    undos.keep('padding', isStyled && (undos.has('padding') || hasTextAtEdge(element)), () =>
      padFromEdge(element),
    );
    this.#exitPlacement.update();
    this.fill?.updateSizes();
    undos.keep('watch', true, () =>
      watchSize([element, ...flowChildren(element)], this.scheduleUpdate),
    );
  };

  /** In the next frame: a change of size made while one is being reported would be an error. */
  scheduleUpdate = (): void => {
    if (!this.#exitPlacement) return;
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.update();
    });
  };

  /** `lower` puts the element back in the page. */
  stop(lower: () => void): void {
    const release = undoAll(lower, this.#exitPlacement!.release, this.#undos.clear);
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    this.#exitPlacement = this.#exitButton.onchange = undefined;
    if (this.fill) this.fill.stop(release);
    else release();
  }

  /** Gives the chunk, or fetches it for a later update. Without it the content stays as it is. */
  #need<Module>(code: Lazy<Module>): Module | undefined {
    this.#undos.keep(code, !code.module, () =>
      code.use(
        () => void this.scheduleUpdate(),
        () => {},
      ),
    );
    return code.module;
  }

  /** Says whether the content is magnified. */
  #magnify(): boolean {
    const code = this.#owner.options().fill === 'zoom' && this.#need(zoomCode);
    const settings = { closed: this.#sizeToMagnify, hasExitButton: !!this.#exitButton.control };
    if (code)
      code.magnify(this.#element, this.#undos, { ...settings, onchange: this.scheduleUpdate });
    else this.#undos.undo('zoom');
    return this.#undos.has('zoom');
  }

  /** As soon as there is something to give the room to, which may come after opening. */
  #createFill(): void {
    const { fill } = this.#owner.options();
    const isNamed = fill && fill !== 'auto' && fill !== 'zoom';
    const code = (isNamed || needsFillCode(this.#element)) && this.#need(this.#owner.fillCode);
    if (!code) return;
    const { update, scheduleUpdate } = this;
    this.fill = new code.Fill(this.#element, { ...this.#owner, update, scheduleUpdate });
    this.fill.start();
  }
}
