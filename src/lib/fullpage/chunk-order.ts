// This adds no code to a bundle, and saves a visit a request and 0.8 kB. Vite 8 merges the modules that
// the opening code shares with a later chunk into the former, but only if it meets each set of them
// before the sets that it imports. So here is one module of each set, in that order.
import '../core/motion/watch-clock.js'; // Shared with `companions`,
import '../core/layout/accessories.js'; // with `fill`,
import '../core/layout/safe-area.js'; // with `fill: 'zoom'`,
import '../core/labels.js'; // with `group`,
import '../core/motion/keyframes.js'; // with most features,
import '../dom/geometry.js'; // and with nearly all.
