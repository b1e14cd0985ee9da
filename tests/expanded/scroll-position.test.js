import { describe, expect, test } from 'vitest';
import { page, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const words = (from, count) => repeat(count, (index) => `w${from + index} `);
const PARAGRAPHS = repeat(120, (index) => `<p>${words(index * 40, 40)}</p>`);
const SCROLLER = 'height: 250px; overflow: auto';
const scroller = (content) =>
  card(`<div id="text" class="text" style="${SCROLLER}">${content}</div>`);

/** In the page: the words on the first visible line of `.text`. */
function firstLine() {
  const edge = $('.text').getBoundingClientRect().top;
  const texts = document.createTreeWalker($('.text'), NodeFilter.SHOW_TEXT);
  const [range, line] = [new Range(), []];
  for (let top; texts.nextNode();) {
    for (const { 0: word, index } of texts.currentNode.data.matchAll(/w\d+/g)) {
      range.setStart(texts.currentNode, index);
      range.setEnd(texts.currentNode, index + word.length);
      const box = range.getBoundingClientRect();
      if (box.bottom <= edge + 1) continue;
      if (box.top > (top ??= box.top) + 2) return line;
      line.push(word);
    }
  }
}

describe('text that reflows shows the same words both ways', () => {
  test.each([
    ['in paragraphs', scroller(PARAGRAPHS)],
    ['in one text node', scroller(words(0, 6000))],
    [
      'in the element itself',
      `<div id="target" class="text" style="width: 400px; ${SCROLLER}">${PARAGRAPHS}</div>`,
    ],
  ])('%s', async (_, markup) => {
    await visitTarget(markup, { css: CARD_STYLES });
    await page.run(() => void ($('.text').scrollTop = 4010));
    const [word] = await page.run(firstLine);
    await page.run(() => fp.open());
    expect(await page.run(firstLine)).toContain(word);
    await page.run(() => fp.close());
    expect(await page.run(() => $('.text').scrollTop)).toBe(4010);

    await page.run(() => fp.open().then(() => void ($('.text').scrollTop += 1500)));
    const [later] = await page.run(firstLine);
    await page.run(() => fp.close());
    expect(await page.run(firstLine)).toContain(later);
  });
});

test('a log that follows its end, and grows while open, stays there', async () => {
  await visitTarget(scroller('<p>A line</p>'.repeat(30)), { css: CARD_STYLES });
  const distances = await page.run(async () => {
    const log = $('#text');
    const distance = () => Math.round(log.scrollHeight - log.scrollTop - log.clientHeight);
    const distances = new Set();
    async function write(count) {
      for (; count--; await probe.frame()) {
        const follows = distance() < 2;
        log.insertAdjacentHTML('beforeend', '<p>A line</p><p>Another</p>');
        if (follows) log.scrollTop = log.scrollHeight;
        distances.add(distance());
      }
    }
    log.scrollTop = log.scrollHeight;
    await Promise.all([fp.open(), write(15)]);
    await Promise.all([fp.close(), write(15)]);
    return [...distances];
  });
  expect(distances).toEqual([0]);
});

test('a smooth scroll arrives while a sibling changes height', async () => {
  await visitTarget(scroller(PARAGRAPHS), { css: CARD_STYLES });
  await page.run(async () => {
    await fp.open();
    $('#text').scrollTo({ top: 5000, behavior: 'smooth' });
    for (const height of [30, 60, 40]) {
      await probe.frame();
      $('header').style.height = `${height}px`;
    }
  });
  await page.until(() => $('#text').scrollTop === 5000);
});

test.each(['span', 'a', 'b'])('a scrolled <%s> keeps its offset', async (tag) => {
  const style = 'display: inline-block; width: 100%; overflow: auto; white-space: nowrap';
  await visitTarget(card(`<${tag} id="line" style="${style}">${words(0, 22)}</${tag}>`), {
    css: CARD_STYLES,
  });
  const offset = await page.run(async () => {
    $('#line').scrollLeft = 120;
    await fp.open();
    await fp.close();
    return $('#line').scrollLeft;
  });
  expect(offset).toBe(120);
});
