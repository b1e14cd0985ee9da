// This adds no code to a bundle. Vite 8 merges a helper into the opening chunk only if it has already
// met the modules that use it, and otherwise makes it one more request. Each of these imports few
// helpers, and stands for the modules that the opening shares with one other chunk.
import '../core/motion/watch-clock.js'; // companions
import '../core/layout/lone-media.js'; // fill
import '../core/layout/safe-area.js'; // fill: 'zoom'
