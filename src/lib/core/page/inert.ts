import { borrowAttribute } from '../../dom/attributes.js';
import { findOutside } from '../../dom/outside.js';
import { UndoMap } from '../../dom/undo-map.js';
import type { Undo } from '../../dom/undo.js';

export interface Inertness {
  /** Makes all of `scope` inert but `members`, in place of what was inert before. */
  update(scope: Element | false, members: Element[]): void;
  release: Undo;
}

/** Keeps what an open element hides out of reach of the keyboard and of screen readers. */
export function createInertness(): Inertness {
  const inert = new UndoMap<Element>();
  return {
    update(scope, members) {
      const covered = scope ? findOutside(scope, members).outside : [];
      inert.keepOnly(covered, (element) => borrowAttribute(element, 'inert'));
    },
    release: inert.clear,
  };
}
