import type { Lazy } from '../../dom/lazy.js';
import type { Size } from '../../dom/geometry.js';
import { flowChildren, watchSize } from '../../dom/measure.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { keepExitFree } from '../buttons/exit-placement.js';
import { needsFillCode, sizeToMagnify, zoomCode, type FillCode } from '../fill/fill-code.js';
import type { Fill } from '../fill/fill.js';
import type { FillOwner } from '../fill/sizer.js';
import type { ShrinkingContent } from '../layout/closed-size.js';
import { stretchLoneMedia } from '../layout/lone-media.js';
import { hasTextAtEdge, padFromEdge } from '../layout/text-padding.js';

interface OpenLayoutOwner extends Pick<FillOwner, 'options' | 'withPhaseToggled'> {
  fillCode: FillCode;
  /** The exit button, or what stands for it. */
  control(): HTMLElement | null;
}

export interface OpenLayout {
  /** Call it just before the element leaves the page. */
  start(): void;
  update(): void;
  scheduleUpdate(): void;
  /** `lower` puts the element back in the page. Gives the widgets that have yet to shrink. */
  stop(lower: () => void): ShrinkingContent | undefined;
}

/** What the library changes inside an open element, so that all of it is seen and used. */
export function createOpenLayout(element: HTMLElement, owner: OpenLayoutOwner): OpenLayout {
  const undos = new UndoMap<string | object>();
  let fill: Fill | undefined;
  /** While it is lifted: its size on the page, and whether it cut off what reached over its edge. */
  let closed: (Size & { clips: boolean }) | undefined;

  function start(): void {
    closed = { ...sizeToMagnify(element), clips: getComputedStyle(element).overflow !== 'visible' };
    if (fill) fill.start();
    else createFill();
    stretchLoneMedia(element, undos);
  }

  /** The order matters: each step takes room that the next can no longer use. */
  function update(): void {
    if (!closed) return;
    const control = owner.control();
    const mode = owner.options().fill;
    stretchLoneMedia(element, undos);
    if (!fill) createFill();
    const zoom = mode === 'zoom' && need(zoomCode);
    if (zoom) zoom.magnify(element, undos, closed, !!control, scheduleUpdate);
    else undos.undo('zoom');
    const isStyled = !undos.has('zoom') && mode !== false;
    fill?.updateEdges(isStyled, !undos.has('zoom') && !closed.clips);
    const needsPadding = isStyled && (undos.has('padding') || hasTextAtEdge(element));
    undos.keep('padding', needsPadding, () => padFromEdge(element));
    keepExitFree(element, control, undos);
    fill?.updateSizes();
    undos.keep('watch', true, () => watchSize([element, ...flowChildren(element)], scheduleUpdate));
  }

  /** In the next frame: a change of size made while one is being reported would be an error. */
  function scheduleUpdate(): void {
    undos.keep('frame', closed, () =>
      afterFrames(1, () => {
        undos.undo('frame');
        update();
      }),
    );
  }

  function stop(lower: () => void): ShrinkingContent | undefined {
    const release = undoAll(lower, undos.clear);
    closed = undefined;
    if (fill) fill.stop(release);
    else release();
    return fill?.sizer;
  }

  /** Gives the chunk, or fetches it for a later update. Without it the content stays as it is. */
  function need<Module>(code: Lazy<Module>): Module | undefined {
    const onload = (): undefined => void scheduleUpdate();
    undos.keep(code, !code.module, () => code.use(onload, () => {}));
    return code.module;
  }

  /** As soon as there is something to give the room to, which may come after opening. */
  function createFill(): void {
    const mode = owner.options().fill;
    const isNamed = mode && mode !== 'auto' && mode !== 'zoom';
    const code = (isNamed || needsFillCode(element)) && need(owner.fillCode);
    if (!code) return;
    fill = new code.Fill(element, { ...owner, update, scheduleUpdate });
    fill.start();
  }

  return { start, update, scheduleUpdate, stop };
}
