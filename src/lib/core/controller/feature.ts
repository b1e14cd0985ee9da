// What an option such as `history` or `group` turns on. `fullpage/loading.ts` has their table.
import type { Layer } from '../../dom/shared-state.js';
import type { Undo } from '../../dom/undo.js';
import type { NativeMode } from '../fullscreen/native-mode.js';
import type { Bounds } from '../layout/bounds.js';
import type { Scenery } from '../motion/layout-swap.js';
import type { Controls } from '../motion/timeline.js';
import type { FullpageController, FullpageOptions } from '../types.js';

/** One controller's feature, for as long as its option is set. It has only the hooks that it needs. */
export interface Feature {
  /** Follows a change of phase or of options, before the element's attributes do. */
  sync?(): void;
  /** Takes part in one session: until the element has closed, or is replaced. */
  join?(layer: Layer): Undo;
  /** It joins before the element is lifted, so that what it raises lies below that. */
  liesBelow?: boolean;
  /** Takes room from the area that the element would fill, and gives what is left. */
  arrange?(area: Bounds): Bounds;
  /** Its own animations, to be played with the element's. */
  animate?(controls: Controls, scenery: Scenery): Animation[];
  /** Answers `next()` and `previous()`. */
  step?(steps: number): Promise<void>;
  /** The element is about to close with no animation: it was removed, hidden or destroyed. */
  beforeDismiss?(): void;
  /** Transfers state to the same feature of the next card, which opens within this task. */
  handTo?(next: this): void;
  stop?(): void;
}

/** What a feature may use of its controller. */
export interface FeatureHost {
  controller: FullpageController;
  options(): FullpageOptions;
  /** The controller's features, by the names of their options. */
  features: Map<string, Feature>;
  nativeMode: NativeMode;
  /** Makes the page's present scroll offsets those that closing puts back. */
  savePageOffsets(): void;
  /** Has opened or closed by the time it returns, and does not request real fullscreen. */
  jump(to: 'open' | 'close'): void;
}

export interface FeatureModule {
  start(host: FeatureHost): Feature;
}
