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

/** Runs each feature of a table while its option is set. */
export class Features {
  #table: FeatureTable;
  #owner: FeaturesOwner;
  #running = new Map<string, Feature>();
  #undos = new UndoMap();

  constructor(table: FeatureTable, owner: FeaturesOwner) {
    this.#table = table;
    this.#owner = owner;
  }

  get running(): Feature[] {
    // In the table's order, whichever loaded first.
    return Object.keys(this.#table).flatMap((name) => this.#running.get(name) ?? []);
  }

  sync(): void {
    this.#undos.keepOnly(this.#wanted(), (name) => this.#start(name));
    for (const feature of this.running) feature.sync?.();
  }

  /** Fetches, or tries again for, the code that is wanted and missing. `#start` reports a failure. */
  loadMissing(): Promise<unknown>[] {
    return this.#wanted()
      .filter((name) => !this.#running.has(name))
      .map((name) => this.#table[name].load().catch(() => {}));
  }

  async step(steps: number): Promise<void> {
    // A step is made before this returns, unless its code is missing.
    for (const loading of this.loadMissing()) await loading;
    await Promise.all(this.running.map((feature) => feature.step?.(steps)));
  }

  beforeDismiss(): void {
    for (const feature of this.running) feature.beforeDismiss?.();
  }

  stop: Undo = this.#undos.clear;

  #wanted(): string[] {
    const options = this.#owner.options();
    return Object.keys(this.#table).filter((name) => options[name as keyof FullpageOptions]);
  }

  #start(name: string): Undo {
    const owner = this.#owner;
    const code = this.#table[name];
    const isLate = !code.module;
    return code.use(({ start }) => {
      const feature = start({ ...owner, features: this.#running });
      this.#running.set(name, feature);
      if (isLate) owner.onstart();
      return undoAll(
        () => feature.stop?.(),
        () => this.#running.delete(name),
      );
    }, owner.onloadfail);
  }
}
