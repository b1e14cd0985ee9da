import type { Box, Framing } from '../../dom/geometry.js';
import type { Undo } from '../../dom/undo.js';
import type { ExitButton } from '../buttons/exit-button.js';
import type { Bounds } from '../layout/bounds.js';
import type { ClosedSize } from '../layout/closed-size.js';
import type { Phase } from '../types.js';

/** The element from the start of opening to the end of closing: a page's own, or an overlay. */
export interface ExpandedElement {
  readonly element: HTMLElement;
  readonly bounds: Bounds;
  readonly isLifted: boolean;
  readonly exitButton?: ExitButton;
  readonly closedSize?: ClosedSize;
  /** Puts it in the top layer, with its open layout. */
  lift(): void;
  /** Puts it back in the page's flow. */
  lower(): void;
  /** In the flow, keeps what the page does to an open element from moving its neighbours, if it has to. */
  keepClosedSize?(): boolean;
  /** Where it belongs when closed. */
  closedBox(): Framing;
  openBox(): Box;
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
