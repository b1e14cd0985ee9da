// The features, each in a chunk of its own. The guide's "What loads when" lists every chunk.
import { Lazy } from '../dom/lazy.js';
import type { FeatureModule } from '../core/controller/feature.js';
import type { FeatureName } from '../core/controller/options.js';

export const historyCode = /* @__PURE__ */ new Lazy(
  () => import('../features/history/sync-history.js'),
);

/** Each with the option of its name. */
export const FEATURES: Record<FeatureName, Lazy<FeatureModule>> = {
  history: historyCode,
  group: /* @__PURE__ */ new Lazy(() => import('../features/group/join-group.js')),
  companions: /* @__PURE__ */ new Lazy(() => import('../features/companions/companions.js')),
  keepAwake: /* @__PURE__ */ new Lazy<FeatureModule>(
    () => import('../features/keep-awake/wake-lock.js'),
  ),
};
