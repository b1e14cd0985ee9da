import type { Lazy } from '../../dom/lazy.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import type { Feature, FeatureHost, FeatureModule } from './feature.js';
import type { FullpageOptions } from '../types.js';

export type FeatureTable = Record<string, Lazy<FeatureModule>>;

export interface Features {
  /** In the table's order, whichever loaded first. */
  running(): Feature[];
  sync(): void;
  /** Fetches, or tries again for, the code that is wanted and missing. `onfail` hears of a failure. */
  loadMissing(): Promise<unknown>[];
  stop: Undo;
}

/** Runs each feature of a table while its option is set. `onlate` follows one whose code came late. */
export function runFeatures(
  table: FeatureTable,
  owner: Omit<FeatureHost, 'features'>,
  onlate: () => void,
  onfail: (cause: unknown) => void,
): Features {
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
      if (isLate) onlate();
      return undoAll(
        () => feature.stop?.(),
        () => features.delete(name),
      );
    }, onfail);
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
