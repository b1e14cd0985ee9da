// The ways to expand an element. Each takes it, and gives `open` and `close`.
import { createFullpage } from 'svelte-fullbleed/core';
import { api } from 'vue-fullscreen';

const FIXED = 'position: fixed; inset: 0; width: auto; height: auto; z-index: 9';

function floor(element) {
  return {
    open: () => void (element.style.cssText = FIXED),
    close: () => void (element.style.cssText = ''),
  };
}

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

function recipe(element) {
  let copy;
  const whole = { top: '0px', left: '0px', width: '100%', height: '100%' };
  const placeOf = (node) => {
    const { top, left, width, height } = node.getBoundingClientRect();
    return { top: `${top}px`, left: `${left}px`, width: `${width}px`, height: `${height}px` };
  };
  const timing = { duration: 300, easing: 'ease-in-out' };
  return {
    open() {
      const place = placeOf(element);
      copy = element.cloneNode(true);
      copy.style.visibility = 'hidden';
      element.after(copy);
      element.style.cssText = FIXED;
      element.animate([place, whole], timing);
    },
    close() {
      element.animate([whole, placeOf(copy)], timing).onfinish = () => {
        copy.remove();
        element.style.cssText = '';
      };
    },
  };
}

function viewTransition(element) {
  const { open, close } = floor(element);
  document.styleSheets[0].insertRule('#target { view-transition-name: target }');
  document.styleSheets[0].insertRule('::view-transition-group(*) { animation-duration: 300ms }');
  // Its first frame shows the old state. The first that moves comes once it is ready.
  return {
    open: () => (window.ready = document.startViewTransition(open).ready),
    close: () => (window.ready = document.startViewTransition(close).ready),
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
  recipe,
  'View Transition': viewTransition,
  'vue-fullscreen': vueFullscreen,
};
