// What the library is measured against: a style change, alone or in a View Transition.
export const WINDOW = 'position: fixed; inset: 0; width: auto; height: auto; margin: 0; z-index: 9';

export const addRules = (text) =>
  document.head.append(Object.assign(document.createElement('style'), { textContent: text }));

export const floor = (element, styles = WINDOW) => ({
  open: () => void (element.style.cssText = styles),
  close: () => void (element.style.cssText = ''),
});

/** Makes each of two changes in a View Transition, in which what `selector` matches travels. */
export function inViewTransition({ open, close }, selector = '#target') {
  addRules(`
    ${selector} { view-transition-name: target }
    ::view-transition-group(*) { animation-duration: 300ms }`);
  // Its first frame shows the old state. The first that moves comes once it is ready.
  return {
    open: () => (window.ready = document.startViewTransition(open).ready),
    close: () => (window.ready = document.startViewTransition(close).ready),
  };
}
