import type { Lazy } from '../../dom/lazy.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { Feature, FeatureHost, FeatureModule } from './feature.js';
import type { FullpageOptions } from '../types.js';

export type FeatureTable = Record<string, Lazy<FeatureModule>>;

export interface FeaturesOwner extends Omit<FeatureHost, 'features'> {
  /** A feature whose code came late has started. */
  onstart(): void;
  onloadfail(cause: unknown): void;
}

export interface Features {
  /** In the table's order, whichever loaded first. */
  running(): Feature[];
  sync(): void;
  /** Fetches, or tries again for, the code that is wanted and missing. The owner hears of a failure. */
  loadMissing(): Promise<unknown>[];
  stop: Undo;
}

/** Runs each feature of a table while its option is set. */
export function runFeatures(table: FeatureTable, owner: FeaturesOwner): Features {
  const names = Object.keys(table) as (keyof FullpageOptions)[];
  const features = new Map<string, Feature>();
  const undos = new UndoMap();
  const wanted = (): string[] => names.filter((name) => owner.options()[name]);
  const running = (): Feature[] => names.flatMap((name) => features.get(name) ?? []);

  function start(name: string): Undo {
    const isLate = !table[name].module;
    return table[name].use((code) => {
      const feature = code.start({ ...owner, features });
      features.set(name, feature);
      if (isLate) owner.onstart();
      return undoAll(
        () => feature.stop?.(),
        () => features.delete(name),
      );
    }, owner.onloadfail);
  }

  return {
    running,
    sync() {
      undos.keepOnly(wanted(), start);
      for (const feature of running()) feature.sync?.();
    },
    loadMissing: () =>
      wanted()
        .filter((name) => !features.has(name))
        .map((name) => table[name].load().catch(() => {})),
    stop: undos.clear,
  };
}
