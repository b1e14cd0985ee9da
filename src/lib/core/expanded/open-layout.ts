import type { Lazy } from '../../dom/lazy.js';
import type { Size } from '../../dom/geometry.js';
import { flowChildren, watchSize } from '../../dom/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import type { ExitButton } from '../buttons/exit-button.js';
import { keepExitFree } from '../buttons/exit-placement.js';
import { needsFillCode, sizeToMagnify, zoomCode, type FillCode } from '../fill/fill-code.js';
import type { Fill } from '../fill/fill.js';
import type { FillOwner } from '../fill/sizer.js';
import { stretchLoneMedia } from '../layout/lone-media.js';
import { hasTextAtEdge, padFromEdge } from '../layout/text-padding.js';

interface OpenLayoutOwner extends Pick<FillOwner, 'options' | 'withPhaseToggled'> {
  fillCode: FillCode;
}

/** What the library changes inside an open element, so that all of it is seen and used. */
export class OpenLayout {
  fill?: Fill;
  #element: HTMLElement;
  #exitButton: ExitButton;
  #owner: OpenLayoutOwner;
  /** While it is lifted: its size on the page, and whether it cut off what reached over its edge. */
  #closed?: Size & { clips: boolean };
  #undos = new UndoMap<string | object>();

  constructor(element: HTMLElement, exitButton: ExitButton, owner: OpenLayoutOwner) {
    this.#element = element;
    this.#exitButton = exitButton;
    this.#owner = owner;
    exitButton.onchange = this.scheduleUpdate;
  }

  /** Call it just before the element leaves the page. */
  start(): void {
    const element = this.#element;
    const clips = getComputedStyle(element).overflow !== 'visible';
    this.#closed = { ...sizeToMagnify(element), clips };
    if (this.fill) this.fill.start();
    else this.#createFill();
    stretchLoneMedia(element, this.#undos);
  }

  /** The order matters: each step takes room that the next can no longer use. */
  update = (): void => {
    if (!this.#closed) return;
    const element = this.#element;
    const undos = this.#undos;
    const { control } = this.#exitButton;
    const { fill } = this.#owner.options();
    stretchLoneMedia(element, undos);
    if (!this.fill) this.#createFill();
    const zoom = fill === 'zoom' && this.#need(zoomCode);
    if (zoom) zoom.magnify(element, undos, this.#closed, !!control, this.scheduleUpdate);
    else undos.undo('zoom');
    const isStyled = !undos.has('zoom') && fill !== false;
    this.fill?.updateEdges(isStyled, !undos.has('zoom') && !this.#closed.clips);
    const needsPadding = isStyled && (undos.has('padding') || hasTextAtEdge(element));
    undos.keep('padding', needsPadding, () => padFromEdge(element));
    keepExitFree(element, control, undos);
    this.fill?.updateSizes();
    undos.keep('watch', true, () =>
      watchSize([element, ...flowChildren(element)], this.scheduleUpdate),
    );
  };

  /** In the next frame: a change of size made while one is being reported would be an error. */
  scheduleUpdate = (): void =>
    this.#undos.keep('frame', this.#closed, () =>
      afterFrames(1, () => {
        this.#undos.undo('frame');
        this.update();
      }),
    );

  /** `lower` puts the element back in the page. */
  stop(lower: () => void): void {
    const release = undoAll(lower, this.#undos.clear);
    this.#closed = undefined;
    if (this.fill) this.fill.stop(release);
    else release();
  }

  /** Gives the chunk, or fetches it for a later update. Without it the content stays as it is. */
  #need<Module>(code: Lazy<Module>): Module | undefined {
    const onload = (): undefined => void this.scheduleUpdate();
    this.#undos.keep(code, !code.module, () => code.use(onload, () => {}));
    return code.module;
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
