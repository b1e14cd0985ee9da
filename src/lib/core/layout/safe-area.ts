import { SIDES } from '../../dom/hold-styles.js';
import { findObstacles } from './obstacles.js';

/** How far a notch or a home bar reaches into a lifted element, clockwise from the top. */
export function safeAreaOf(element: HTMLElement): number[] {
  // `layer.css` puts the insets here, since script has no other way to read them.
  const style = getComputedStyle(element);
  const { offsetLeft: x, offsetTop: y, offsetWidth, offsetHeight } = element;
  const gaps = [y, innerWidth - x - offsetWidth, innerHeight - y - offsetHeight, x];
  return SIDES.map((side, index) => {
    const inset = parseFloat(style.getPropertyValue(`scroll-margin-${side}`));
    return inset ? Math.max(0, inset - gaps[index]) : 0;
  });
}

/** The safe area's insets on the sides where they would hide a control or text, and 0 elsewhere. */
export function safeAreaInsets(element: HTMLElement): number[] {
  const insets = safeAreaOf(element);
  const [top, right, bottom, left] = insets;
  const { offsetWidth: width, offsetHeight: height } = element;
  const strips = [
    { x: 0, y: 0, width, height: top },
    { x: width - right, y: 0, width: right, height },
    { x: 0, y: height - bottom, width, height: bottom },
    { x: 0, y: 0, width: left, height },
  ];
  return insets.map((inset, side) =>
    inset && findObstacles(element, strips[side])[0] ? inset : 0,
  );
}
