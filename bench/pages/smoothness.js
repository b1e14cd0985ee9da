// The ways to expand an element that are only filmed.
import { gsap } from 'gsap';
import { Flip } from 'gsap/Flip';
import './element.js';

gsap.registerPlugin(Flip);

function gsapFlip(element) {
  const { open, close } = window.libraries.floor(element);
  const flip = (change) => () => {
    const state = Flip.getState(element);
    change();
    Flip.from(state, { duration: 0.3, ease: 'power1.inOut', absolute: true, zIndex: 9 });
  };
  return { open: flip(open), close: flip(close) };
}

window.libraries['GSAP Flip'] = gsapFlip;
