// A page of cards in one group, and ways to look at it.
import { page, visit } from './browser.js';

export const CARD_CSS = `body { background: #f0f } .card { height: 120px; margin: 20px; background: #fff }`;

export const card = (id, content = '', attributes = '') =>
  `<div class="card" id="${id}" ${attributes}><h2>Card ${id}</h2>${content}</div>`;

export const CARDS = card('a') + card('b') + card('c');

export const button = (role) => `[data-fullpage-button=${role}]`;

/** Makes `cards.<id>` the controller of each `.card`, and `heard` a list of all their events. */
export async function visitGroup(body = CARDS, { options, css = '', ...settings } = {}) {
  await visit(body, { css: CARD_CSS + css, ...settings });
  await page.run(async (options) => {
    window.cards = {};
    window.heard = [];
    window.join = (element) =>
      (cards[element.id] = lib.createFullpage(element, {
        group: 'all',
        duration: 0,
        onchange: ({ phase }) => heard.push(`${element.id} ${phase}`),
        onerror: ({ reason }) => heard.push(`${element.id} ${reason}`),
        ...options,
      }));
    window.updateAll = (options) => Object.values(cards).forEach((card) => card.update(options));
    window.showing = () => `${probe.all('[data-fullpage]').map(({ id }) => id)}`;
    window.counter = () => $('[data-fullpage-group=counter]')?.textContent;
    probe.all('.card').forEach(join);
    // With nothing open, this only waits for the group's code.
    await Object.values(cards)[0].next();
  }, options ?? {});
}

export const openCard = (id) => page.run((id) => cards[id].open(), id);

export const openIds = () => page.run(() => showing());

/** Waits until this card, and no other, is open and at rest. With `''`, until none is. */
export const shows = (id) =>
  page.until(
    (id) => showing() === id && !probe.flight().length && (!id || cards[id].phase === 'open'),
    id,
  );
