// The features' chunks. The guide's "What loads when" lists every chunk.
import { Lazy } from '../dom/lazy.js';
import type { FeatureModule } from '../core/controller/feature.js';
import type { FeatureName } from '../core/controller/options.js';

export const historyCode = /* @__PURE__ */ new Lazy(
  () => import('../features/history/sync-history.js'),
);

export const optionalCode = /* @__PURE__ */ new Lazy(() => import('./optional-code.js'));

/** Each with the option of its name. `inset` is first, so that the others arrange its panel. */
export const FEATURES: Record<FeatureName, Lazy<FeatureModule>> = {
  inset: /* @__PURE__ */ new Lazy(async () => (await optionalCode.load()).inset),
  history: historyCode,
  group: /* @__PURE__ */ new Lazy(() => import('../features/group/join-group.js')),
  companions: /* @__PURE__ */ new Lazy(() => import('../features/companions/companions.js')),
  keepAwake: /* @__PURE__ */ new Lazy<FeatureModule>(
    async () => (await optionalCode.load()).keepAwake,
  ),
};
