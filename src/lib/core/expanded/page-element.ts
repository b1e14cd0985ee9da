import { borrowAttribute } from '../../dom/attributes.js';
import type { Framing } from '../../dom/geometry.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { createExitButton } from '../buttons/exit-button.js';
import type { FillCode } from '../fill/fill-code.js';
import { hasFocusInside } from '../keyboard/focus.js';
import { labelFor } from '../labels.js';
import { bringToFront, isInTopLayer } from '../layer/top-layer.js';
import { holdBounds, type Bounds } from '../layout/bounds.js';
import { rememberLook, type ClosedLook } from '../layout/closed-look.js';
import { ignoreContentWidth, rememberSize } from '../layout/closed-size.js';
import { findShownBoxes } from '../layout/shown-boxes.js';
import type { Scenery } from '../motion/layout-swap.js';
import { createPageMotion } from '../motion/page-motion.js';
import type { Controls } from '../motion/timeline.js';
import type { FullpageOptions, Phase } from '../types.js';
import { makeDialog } from './dialog-role.js';
import { ElementSlot } from './element-slot.js';
import type { ExpandedElement } from './expanded-element.js';
import { createOpenLayout } from './open-layout.js';

export interface PageElementOwner {
  options(): FullpageOptions;
  close(): void;
  fillCode: FillCode;
  findToggles(): Element[];
  /** Makes the animations of what moves along with the element. */
  planOthers(controls: Controls, scenery: Scenery): Animation[];
}

/** An element of the page, in its flow or above it with a placeholder and an exit button. */
export function expandPageElement(
  layer: Layer,
  bounds: Bounds,
  { options, close, fillCode, findToggles, planOthers }: PageElementOwner,
  wasLifted?: boolean,
): ExpandedElement {
  const { element } = layer;
  const scenery: Scenery = { layer };
  const undos = new UndoMap<string | object>();
  const exitButton = createExitButton(layer, findToggles, close, () => layout.scheduleUpdate());
  const { control } = exitButton;
  const layout = createOpenLayout(element, { options, fillCode, control, withPhaseToggled });
  /** The boxes that showed in the closed element, with itself. */
  const shown = [element, ...findShownBoxes(element)];
  limitScrollers();
  // Measured before the page's own rules for `[data-fullpage]` apply.
  const slot = new ElementSlot(element);
  const closedSize = rememberSize(element);
  let closedLook: ClosedLook | undefined = rememberLook(element, shown);
  let phase: Phase = 'opening';
  /** Whether the element might have another size now, if it were closed. */
  let isStale = false;

  function lift(): void {
    if (slot.isLifted) return;
    limitScrollers();
    const wasChanged = closedLook?.enforce();
    closedLook?.release();
    // What changes while it is open is meant to stay.
    if (!wasChanged) closedLook = undefined;
    // Widgets still have the size that they were drawn at without the app's rules for the phase.
    if (closedLook) withPhaseToggled(layout.start);
    else layout.start();
    closedSize.release();
    slot.lift(() => {
      keepBounds();
      return undoAll(() => undos.undo('bounds'), makeDialog(element), exitButton.detach);
    });
    exitButton.attach();
    layout.update();
  }

  function lower(): void {
    if (slot.isLifted) closedSize.content = layout.stop(() => slot.lower());
  }

  function keepClosedSize(): boolean {
    if (slot.isLifted) return false;
    limitScrollers();
    const isHeld = closedSize.enforce();
    return closedLook?.enforce() || isHeld;
  }

  /** If that is in doubt, the element is put back and measured. */
  function closedBox(): Framing {
    if (isStale) measureAgain();
    keepClosedSize();
    return slot.closedBox();
  }

  function measureAgain(): void {
    const wasLifted = slot.isLifted;
    isStale = false;
    lower();
    closedSize.release();
    closedLook?.release();
    closedLook = undefined;
    withPhaseToggled(() => {
      const release = undoAll(ignoreContentWidth(element), closedSize.content?.holdClosedSize());
      slot.measure();
      closedSize.measure();
      release();
    });
    if (!wasLifted) return;
    closedSize.enforce();
    lift();
    layer.parts.forEach(bringToFront);
  }

  function setPhase(next: Phase): void {
    // On a slow page, no frame of the opening may have come in which to lift the element.
    if (next === 'open' && !slot.isLifted) {
      lift();
      scenery.surfaces?.restack();
    }
    const hasChanged = next !== phase;
    phase = next;
    markPhase(true);
    if (hasChanged) slot.repaint();
    if (phase === 'open') layout.scheduleUpdate();
  }

  /** Two extra siblings keep `:nth-child(even)` true. Says whether they had to be moved. */
  function putSiblingsInOrder(): boolean {
    const node = exitButton.node();
    if (element.nextSibling === node && node.nextSibling === slot.placeholder) return false;
    element.after(node, slot.placeholder);
    return true;
  }

  function limitScrollers(): void {
    fillCode.module?.limitScrollers(shown, undos);
  }

  function keepBounds(): void {
    undos.keep('bounds', JSON.stringify(bounds), () => {
      exitButton.place(bounds);
      return holdBounds(element, bounds);
    });
  }

  function markPhase(isMarked: boolean): void {
    const mark = (): Undo => borrowAttribute(element, 'data-fullpage', phase);
    undos.keep('phase', isMarked && phase, mark);
  }

  function withPhaseToggled(measure: () => void): void {
    const isMarked = undos.has('phase');
    markPhase(!isMarked);
    measure();
    markPhase(isMarked);
  }

  const expanded = {
    get isLifted(): boolean {
      return slot.isLifted;
    },
    bounds,
    closedSize,
    lift,
    lower,
    keepClosedSize,
    closedBox,
    setPhase,
    plan: (controls: Controls): Animation[] => [
      ...motion.plan(controls, exitButton.expected),
      ...planOthers(controls, scenery),
    ],
    setBounds(next: Bounds): void {
      expanded.bounds = bounds = next;
      if (slot.isLifted) keepBounds();
    },
    sync(): void {
      const label = options().exitButton !== false && labelFor(options(), 'exit');
      exitButton.configure(label, phase === 'open');
    },
    refit(): void {
      isStale = true;
      layout.update();
    },
    restyle(isOwn: boolean): void {
      // Ignore class changes until the element is in the top layer.
      isStale ||= isOwn && slot.isLifted;
      slot.repaint();
      layout.scheduleUpdate();
    },
    repair(): boolean {
      const wasMoved =
        slot.isLifted && (putSiblingsInOrder() || (!!element.popover && !isInTopLayer(element)));
      isStale ||= wasMoved;
      return wasMoved;
    },
    release: undoAll(
      () => scenery.surfaces?.release(),
      closedSize.release,
      closedLook.release,
      lower,
      undos.clear,
    ),
  };
  const motion = createPageMotion(expanded, scenery, options);

  markPhase(true);
  // Firefox reports the focus inside anew for a change of role, and again on entering the top
  // layer. So unless focus is about to come in, and needs the role, the two happen together.
  undos.keep('role', !hasFocusInside(element), () => makeDialog(element));
  if (!motion.startsInPage() || wasLifted) lift();
  return expanded;
}
