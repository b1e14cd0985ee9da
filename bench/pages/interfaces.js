// What users write, and the same without the library. Each takes a scale, and gives what is timed.
import { flushSync, mount } from 'svelte';
import { fullpage } from 'svelte-fullbleed';
import Cards from './scenes/Cards.svelte';
import Chat from './scenes/Chat.svelte';
import Photos from './scenes/Photos.svelte';
import { addRules, floor, inViewTransition, WINDOW } from './view-transition.js';

const PANEL = `${WINDOW}; inset: 40px; outline: 40px solid #0006`;
const SLIDES = `
  .shown { ${WINDOW} }
  ::view-transition-old(target) { animation-name: out }
  ::view-transition-new(target) { animation-name: in }
  @keyframes out { to { translate: -100% } }
  @keyframes in { from { translate: 100% } }`;

const $ = (selector) => document.querySelector(selector);
const clicker = (selector) => () => $(selector).click();
const toggle = clicker('#target [data-fullpage-toggle]');

function show(scene, props) {
  const shown = mount(scene, { target: document.body, props });
  flushSync();
  return shown;
}

const reachesOpen = async () => {
  while (!$('[data-fullpage=open]')) await new Promise(requestAnimationFrame);
};

function cards(props) {
  show(Cards, props);
  return { open: toggle, close: toggle };
}

function plainCards(scale, styles) {
  show(Cards, { scale });
  return inViewTransition(floor($('#target'), styles));
}

async function group(scale) {
  cards({ scale, by: 'attachment', options: { group: 'cards' } }).open();
  await reachesOpen();
  return {
    open: clicker('[data-fullpage-button=next]'),
    close: clicker('[data-fullpage-button=previous]'),
  };
}

function plainGroup(scale) {
  show(Cards, { scale });
  addRules(SLIDES);
  const [first, second] = document.querySelectorAll('.card');
  const step = () => [first, second].forEach((card) => card.classList.toggle('shown'));
  first.classList.add('shown');
  return inViewTransition({ open: step, close: step }, '.shown');
}

const chat = (scale) => show(Chat, { scale, options: { selector: 'pre, table' } });

async function openChat(scale) {
  const shown = chat(scale);
  while (!$('[data-fullpage-button=expand]')) await new Promise(requestAnimationFrame);
  $('[data-fullpage-button=expand]').click();
  await reachesOpen();
  return shown;
}

function plainOpenChat(scale) {
  addRules(`pre:first-of-type { ${WINDOW} }`);
  return show(Chat, { scale });
}

function photos(scale, isOurs) {
  const shown = show(Photos, { scale, isOurs });
  const change = (isOpen) => () => flushSync(() => shown.show(isOpen));
  return { open: change(true), close: change(false) };
}

/** On a page that has its card already. */
function chart() {
  fullpage({ trigger: 'click' })($('#target'));
  return { open: clicker('#target'), close: clicker('[data-fullpage-button=exit]') };
}

window.scenes = {
  attachment: (scale) => cards({ scale, by: 'attachment' }),
  component: (scale) => cards({ scale, by: 'component' }),
  plainCards,
  panel: (scale) => cards({ scale, by: 'attachment', options: { inset: 40 } }),
  plainPanel: (scale) => plainCards(scale, PANEL),
  group,
  plainGroup,
  chat,
  plainChat: (scale) => show(Chat, { scale }),
  openChat,
  plainOpenChat,
  photos: (scale) => photos(scale, true),
  plainPhotos: (scale) => inViewTransition(photos(scale, false), '.travels'),
  chart,
  plainChart: () => inViewTransition(floor($('#target'))),
};
