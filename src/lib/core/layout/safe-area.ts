import { SIDES } from '../../dom/hold-styles.js';

/** How far a notch or a home bar reaches into a lifted element, clockwise from the top. */
export function safeAreaOf(element: HTMLElement): number[] {
  // `element-slot.css` puts the insets here, since script has no other way to read them.
  const style = getComputedStyle(element);
  const { offsetLeft: x, offsetTop: y, offsetWidth, offsetHeight } = element;
  const gaps = [y, innerWidth - x - offsetWidth, innerHeight - y - offsetHeight, x];
  return SIDES.map((side, index) => {
    const inset = parseFloat(style.getPropertyValue(`scroll-margin-${side}`));
    return inset ? Math.max(0, inset - gaps[index]) : 0;
  });
}
