// `{@html}` replaces every node at each token.
import { expect, test } from 'vitest';
import { chromiumTest, page, visitComponent } from '../support/browser.js';
import {
  closes,
  code,
  EXIT,
  EXPAND,
  interact,
  opens,
  PROSE,
  render,
  table,
  visitChat,
} from './support.js';

const answer = (rows) => `<p>Readings</p>${code()}${table(rows)}`;
const TABLE_BUTTON = `table + ${EXPAND}`;

async function openTable(rows, props) {
  await visitChat(answer(rows), props);
  await page.click(TABLE_BUTTON);
  await opens();
}

const openRows = () => page.run(() => $('[data-fullpage=open]')?.tBodies[0].rows.length);

test('the open block stays open in every frame, shows the new content, and sends no event', async () => {
  await openTable(2, { options: { history: true } });
  const seen = await page.run(async (answers) => {
    const entries = history.length;
    const frames = [];
    for (const html of answers) {
      app.render(html);
      await probe.frame();
      const isCovered = probe.isInert('#prompt') && !!$('[data-fullpage-lock]');
      frames.push([
        probe.covers('table') && probe.isOnTop('table') && isCovered,
        $('tbody').rows.length,
      ]);
    }
    return [frames, app.phases, history.length - entries];
  }, [3, 4, 5].map(answer));
  expect(seen).toEqual([[3, 4, 5].map((rows) => [true, rows]), ['opening', 'open'], 0]);

  await page.run(() => history.back());
  await closes();
  expect(
    await page.run(
      (button) => [
        document.activeElement === $(button),
        probe.all('[inert],[data-fullpage-lock],[data-fullpage-placeholder]').length,
      ],
      TABLE_BUTTON,
    ),
  ).toEqual([true, 0]);
});

test('it opens and closes with its animation while a token comes in every frame', async () => {
  await visitChat(answer(2), { options: { duration: 500 } });
  await interact();
  await page.run((html) => {
    window.widths = [];
    (async () => {
      for (let token = 0; ; token++) {
        app.render(`${html}<p>${token}</p>`);
        await probe.frame();
        if ($('[data-fullpage=opening]')) widths.push(probe.visibleBox('table')[2]);
      }
    })();
  }, answer(2));
  await page.click(TABLE_BUTTON);
  await opens();
  await page.press('Escape');
  await closes();
  const [widths, phases] = await page.run(() => [widths, app.phases]);
  expect(phases).toEqual(['opening', 'open', 'closing', 'closed']);
  expect(widths.some((width) => width > 600 && width < 1000)).toBe(true);
  expect(widths).toEqual(widths.toSorted((a, b) => a - b));
});

test('the scroll offset holds, and so does following the end', async () => {
  await openTable(80);
  const scrollTo = (top) =>
    page.run(async (top) => {
      $('table').scrollTop = top;
      await probe.frame();
      await probe.frame();
    }, top);
  await scrollTo(300);
  await render(answer(90));
  await render(answer(100));
  expect(await page.run(() => $('table').scrollTop)).toBe(300);
  await scrollTo(1e6);
  await render(answer(110));
  await render(answer(120));
  expect(
    await page.run(() => $('table').scrollHeight - $('table').scrollTop - $('table').clientHeight),
  ).toBeLessThan(2);
});

test.each([
  ['a link in the block', '#link-1', 'link-1'],
  ['the exit button', EXIT, 'exit'],
  ['the toolbar', '#tool', 'tool'],
])('focus stays on %s', async (_, selector, name) => {
  await openTable(3, { hasToolbar: true });
  await page.until(() => $('#tool'));
  await page.run((selector) => $(selector).focus(), selector);
  await render(answer(4));
  await render(answer(5));
  expect(await page.run(() => probe.focus())).toBe(name);
});

test('focus stays on a closed block’s button, and is not taken from a field', async () => {
  await openTable(2, { options: { trapFocus: false } });
  await page.run(() => $('#prompt').focus());
  await render(answer(3));
  expect([await openRows(), await page.run(() => probe.focus())]).toEqual([3, 'prompt']);
  await page.click(EXIT);
  await closes();
  await page.run((button) => $(button).focus(), TABLE_BUTTON);
  await render(answer(4));
  await page.press('Enter');
  await opens();
  expect(await openRows()).toBe(4);
});

test('the first block of a chat keeps focus on its button, when the visitor has typed before', async () => {
  await visitComponent('Chat', {}, { css: PROSE });
  await page.run(() => probe.steady());
  await interact();
  await render(answer(2));
  await page.until((button) => $(button), TABLE_BUTTON);
  await page.run((button, html) => ($(button).focus(), app.render(html)), TABLE_BUTTON, answer(3));
  expect(await page.run(() => probe.focus())).toBe('expand');
});

test('a press that spans a token still counts, once', async () => {
  await visitChat(answer(2), { hasToolbar: true });
  async function pressAcrossToken(selector, rows) {
    const point = await page.locate(selector);
    await page.input([['move', ...point], ['down']]);
    await render(answer(rows));
    await page.input([['up']]);
  }
  await interact();
  await pressAcrossToken(TABLE_BUTTON, 3);
  await opens();
  await pressAcrossToken('#tool', 4);
  await page.until(() => $('#tool').textContent !== 'Count 0');
  await render(answer(5));
  expect(await page.run(() => $('[data-fullpage-toolbar]').textContent)).toBe('Count 1 open 6');
  await pressAcrossToken(EXIT, 6);
  await closes();
});

test.each([
  ['replaced', (html) => app.render(html)],
  ['added to', () => $('tbody').append(...$('tbody').cloneNode(true).rows)],
])('a press before the next frame finds the button of a block that was %s', async (_, grow) => {
  await visitChat(answer(2));
  await interact();
  const point = await page.locate(TABLE_BUTTON);
  const isHit = async (button, point) => {
    for (let turns = 0; turns < 10; turns++) await null;
    return [$('tbody').rows.length, $(button).contains(document.elementFromPoint(...point))];
  };
  const growAndTest = `(html, ...rest) => ((${grow})(html), (${isHit})(...rest))`;
  expect(await page.run(growAndTest, answer(4), TABLE_BUTTON, point)).toEqual([4, true]);
});

test('it follows its own block when another arrives before it, and closes when it has gone', async () => {
  await openTable(2);
  await render(table(9, 'Harbour') + table(8, 'Quay') + answer(3));
  expect(await openRows()).toBe(3);
  await render(table(9, 'Harbour') + table(8, 'Quay') + code());
  expect(
    await page.run(() => [app.phases.at(-1), probe.all('[inert],[data-fullpage]').length]),
  ).toEqual(['closed', 0]);
});

test('a panel stays a panel', async () => {
  await openTable(2, { options: { inset: 50 } });
  await render(answer(3));
  expect(
    await page.run(() => [probe.box('table'), probe.all('[data-fullpage-backdrop]').length]),
  ).toEqual([[50, 50, 900, 600], 1]);
});

test('ten times the blocks take about ten times the calls into the DOM', async () => {
  await visitChat(code());
  await interact();
  const [few, many] = await page.run(async (block) => {
    let calls = 0;
    for (const name of [
      'contains',
      'matches',
      'closest',
      'querySelectorAll',
      'getBoundingClientRect',
    ]) {
      const original = Element.prototype[name];
      Element.prototype[name] = function (...values) {
        calls++;
        return original.apply(this, values);
      };
    }
    async function measure(blocks) {
      for (const token of [0, 1]) {
        calls = 0;
        app.render(`${block}<p>${token}</p>`.repeat(blocks));
        await probe.frame();
        for (const paragraph of document.querySelectorAll('.answer > p'))
          paragraph.replaceWith(paragraph.cloneNode(true));
        await probe.frame();
        await probe.frame();
      }
      return calls;
    }
    return [await measure(40), await measure(400)];
  }, code());
  expect(many / few).toBeLessThan(12);
});

test('a card that opened above it stays above it', async () => {
  await openTable(2);
  await page.run(() => {
    document.body.insertAdjacentHTML('beforeend', '<div id="later"><input id="note"></div>');
    return lib.createFullpage($('#later'), { duration: 0 }).open();
  });
  await page.click('#note');
  await render(answer(3));
  expect(await page.run(() => [probe.isOnTop('#later'), probe.focus()])).toEqual([true, 'note']);
  await page.press('Escape');
  await page.until(() => !$('#later[data-fullpage]') && probe.isOnTop('table'));
  expect(await openRows()).toBe(3);
});

test('a group still steps after a token', async () => {
  await openTable(2, { options: { group: 'blocks' } });
  await page.until(() => $('[data-fullpage-button=next]'));
  await render(answer(3));
  await page.click('[data-fullpage-button=next]');
  expect(
    await page.until(() => $('pre').dataset.fullpage === 'open' && !$('table').dataset.fullpage),
  ).toBe(true);
});

chromiumTest('keeps none of the blocks that a stream has replaced', async () => {
  await openTable(2);
  await page.run(async (html) => {
    window.replaced = [];
    for (let token = 0; token < 30; token++) {
      replaced.push(new WeakRef($('[data-fullpage]')));
      app.render(`${html}<p>${token}</p>`);
      await probe.frame();
    }
  }, answer(3));
  const session = await page.tab.createCDPSession();
  await session.send('HeapProfiler.collectGarbage');
  await session.detach();
  // The first holds the page's scroll offsets, and the last few may be in the browser's hands.
  expect(await page.run(() => replaced.slice(1, -3).filter((it) => it.deref()).length)).toBe(0);
});

test('a popup over the open block stays there through a token', async () => {
  await openTable(2);
  await page.run(() =>
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="menu" role="menu" style="position: fixed; top: 90px; background: #eee">Copy as CSV</div>',
    ),
  );
  await page.until(() => probe.isOnTop('#menu'));
  const frames = await page.run(async (answers) => {
    const frames = [];
    for (const html of answers) {
      app.render(html);
      await probe.frame();
      frames.push(probe.isOnTop('#menu') && !probe.isInert('#menu'));
    }
    return frames;
  }, [3, 4, 5].map(answer));
  expect(frames).toEqual([true, true, true]);
  await page.click(EXIT);
  await closes();
  expect(await page.run(() => $('#menu').popover)).toBe(null);
});
