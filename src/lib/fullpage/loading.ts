// What loads when.
//
// With the page:               the controller, its triggers and the rules for its options.
// At the first interaction,
// or with a feature's option:  `session-code.ts`, which is all that the first frame needs.
// Right after that:            `layout/fill/` for large content, and `layout/zoom/` for its option.
// Later:                       what is listed here.
//
// Only the session's code imports this file. That tells a bundler that whatever these share with
// it has loaded already, and needs no file of its own.
import { Lazy } from '../dom/lazy.js';
import type { FeatureModule } from '../core/controller/feature.js';
import type { FeatureName } from '../core/controller/options.js';
import type { SessionKind } from '../core/controller/session.js';

/** While the element is on its way. */
export const pageBehindCode: SessionKind['pageCode'] = /* @__PURE__ */ new Lazy(() =>
  import('../core/page/page-behind.js').then(({ managePageBehind }) => ({ managePageBehind })),
);

/** With the `native` option, or for `enterNative()`. */
export const nativeCode = /* @__PURE__ */ new Lazy(
  () => import('../core/fullscreen/native-mode.js'),
);

export const historyCode = /* @__PURE__ */ new Lazy(
  () => import('../features/history/sync-history.js'),
);

/** Each with the option of its name. */
export const FEATURES: Record<FeatureName, Lazy<FeatureModule>> = {
  history: historyCode,
  group: /* @__PURE__ */ new Lazy(() => import('../features/group/join-group.js')),
  companions: /* @__PURE__ */ new Lazy(() => import('../features/companions/companions.js')),
  // Others import this module too. Naming the export spares them a bundler's object of the whole.
  keepAwake: /* @__PURE__ */ new Lazy<FeatureModule>(() =>
    import('../features/keep-awake/wake-lock.js').then(({ start }) => ({ start })),
  ),
};
