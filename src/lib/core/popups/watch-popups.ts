import { findOutside } from '../layer/outside.js';
import type { Layer } from '../../dom/shared-state.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { isTopLayer, membersFrom, refreshLayers } from '../layer/stack.js';
import { watchForPopups, type PopupFinder } from './find-popups.js';
import { createLifter } from './lift-popups.js';
import { scheduleScans } from './scan-schedule.js';
import { isEmptyPortal, isFocusGuard } from './popup-rules.js';

export interface PopupWatch {
  /** Scans for popups, and gives what to make inert: all in `scope` but them, their places and the layers. */
  findCovered(scope: Element | false, isModal: boolean): Element[];
  /** An inert element is about to take focus. */
  onarriving(element: HTMLElement): void;
  stop: Undo;
}

const isSameList = (one: unknown[], other: unknown[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);

/** Lifts the popups that appear above an open element. `refresh` covers the page anew. */
export function watchPopups(layer: Layer, refresh: () => void): PopupWatch {
  const bodyBefore = new Set(document.body.children);
  const lift = createLifter(layer);
  let finder: PopupFinder | undefined;
  /** What is about to take focus or to open by itself, until the next frame. */
  let arriving: Element | undefined;
  /** What stays out of inertness, besides the layers and their parts. */
  let exempt: Element[] = [];
  let portals = new Set<Element>();
  const [onchange, stopScans] = scheduleScans(scan);

  function scan(): void {
    arriving = undefined;
    if (updatePopups()) refreshLayers();
  }

  function onarriving(element: Element): void {
    arriving = element;
    onchange(true);
    // A lower layer is called first. It must not refresh the top one, which would lift the popup too soon.
    if (isTopLayer(layer)) refreshLayers();
    else refresh();
  }

  /** Returns whether what has to be inert may have changed. */
  function updatePopups(): boolean {
    finder ??= watchForPopups(layer, bodyBefore, { onchange, onopening: onarriving });
    const found = finder.find(arriving);
    const before = [...exempt, ...layer.popups];
    // Browsers refuse to show one popover while another is opening, so that waits for the frame.
    if (isTopLayer(layer) && !arriving) lift(found.popups);
    exempt = [...found.spared, ...layer.popups, ...(arriving ? found.popups : [])];
    if (arriving?.matches('dialog,[popover]')) exempt.push(arriving);
    const now = [...exempt, ...layer.popups];
    return found.hasAdditions || !isSameList(now, before) || ![...portals].every(isEmptyPortal);
  }

  return {
    findCovered(scope, isModal) {
      if (scope) updatePopups();
      const members = [...membersFrom(layer), ...exempt];
      const outside = scope && isModal ? findOutside(scope, members) : [];
      portals = new Set(outside.filter(isEmptyPortal));
      return outside.filter(
        (element) => !portals.has(element) && !(layer.popups.size && isFocusGuard(element)),
      );
    },
    onarriving,
    stop: undoAll(
      () => lift([]),
      stopScans,
      listen(window, 'resize', () => onchange(false)),
      listen(document, 'fullscreenchange', () => onchange(false)),
      () => finder?.stop(),
    ),
  };
}
