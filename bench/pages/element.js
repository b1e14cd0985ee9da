// The ways to expand an element. Each takes it, and gives `open` and `close`.
import { createFullpage } from 'svelte-fullbleed/core';
import { api } from 'vue-fullscreen';
import { floor, inViewTransition } from './view-transition.js';

/** No layout and no script on the way: the least that any motion can cost. */
function bareTransform(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const grown = `translate(${-x}px,${-y}px) scale(${innerWidth / width},${innerHeight / height})`;
  // Fixed, so that no ancestor clips it.
  element.style.cssText = `position: fixed; z-index: 9; margin: 0; transform-origin: 0 0;
    left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`;
  const timing = { duration: 300, easing: 'ease-in-out', fill: 'forwards' };
  return {
    open: () => void element.animate({ transform: ['none', grown] }, timing),
    close: () => void element.animate({ transform: [grown, 'none'] }, timing),
  };
}

const vueFullscreen = (element) => ({
  open: () => api.request(element, { pageOnly: true }),
  close: () => api.exit(),
});

window.libraries = {
  ours: createFullpage,
  floor,
  'bare transform': bareTransform,
  'View Transition': (element) => inViewTransition(floor(element)),
  'vue-fullscreen': vueFullscreen,
};
