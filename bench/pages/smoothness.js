// The ways to expand an element that are only filmed.
import { gsap } from 'gsap';
import { Flip } from 'gsap/Flip';
import './element.js';

gsap.registerPlugin(Flip);

/** No layout and no script on the way: as many frames as the screen can be given. */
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

function gsapFlip(element) {
  const { open, close } = window.libraries.floor(element);
  const flip = (change) => () => {
    const state = Flip.getState(element);
    change();
    Flip.from(state, { duration: 0.3, ease: 'power1.inOut', absolute: true, zIndex: 9 });
  };
  return { open: flip(open), close: flip(close) };
}

Object.assign(window.libraries, { 'bare transform': bareTransform, 'GSAP Flip': gsapFlip });
