import type { Undo } from '../../dom/undo.js';
import type { Bounds } from '../layout/bounds.js';
import type { ClosedSize } from '../layout/closed-size.js';
import type { Plan } from '../motion/timeline.js';
import type { Phase } from '../types.js';

/** The element from the start of opening to the end of closing: a page's own, or an overlay. */
export interface ExpandedElement {
  readonly isLifted?: boolean;
  readonly closedSize?: ClosedSize;
  /** Makes its animations, and those of what moves along with it. */
  plan: Plan;
  /** Measures where it belongs when closed, if that is in doubt. */
  closedBox?(): void;
  setPhase(phase: Phase): void;
  setBounds(bounds: Bounds): void;
  /** Brings what depends on its bounds in line with the phase and the options. */
  sync?(): void;
  /** Follows a resize of the window: lays the content out again, and doubts the closed box. */
  refit?(): void;
  /** Follows a change of classes or of theme. `isOwn` says that it was the element's. */
  restyle?(isOwn: boolean): void;
  /** Follows a move in the tree, which closes its popover. Says whether there was one. */
  repair(): boolean;
  release: Undo;
}
