import { describe, expect, test } from 'vitest';
import { page, server, visit, visitComponent, visitTarget } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';

const EXIT = '[data-fullpage-button=exit]';

async function openCard(markup, settings) {
  await visitTarget(markup, { css: CARD_STYLES, options: { duration: 40 }, ...settings });
  await page.run(() => fp.open().then(probe.frame));
}

const coveredBy = (selector) => {
  const [left, top, width, height] = probe.box(selector);
  return probe
    .all('#target :is(a, button, input, [role=tab])')
    .filter((control) => {
      const [x, y, across, down] = probe.box(control);
      const overlaps = x < left + width && x + across > left && y < top + height && y + down > top;
      return overlaps && !$(selector).contains(control);
    })
    .map(({ textContent }) => textContent);
};

const withHeader = (header) =>
  `<section id="target" class="card"><header style="display: flex">${header}</header><p>Text</p></section>`;
const MENU = withHeader('Sales <button style="margin-inline-start: auto">More</button>');

test.each([
  ['a menu', MENU],
  ['a menu, from right to left', MENU, { html: 'dir="rtl"' }],
  ['tabs across the top', withHeader('<b role="tab" style="flex: 1">Tab</b>'.repeat(5))],
  ['a search field', withHeader('<input style="flex: 1">')],
  [
    'a tool that is placed',
    card('<a href="#" style="position: absolute; top: 9px; right: 20px">Edit</a>'),
  ],
])('covers no part of %s', async (_, markup, settings) => {
  await openCard(markup, settings);
  expect(await page.run(coveredBy, EXIT)).toEqual([]);
  expect((await page.run((exit) => probe.box(exit), EXIT))[1]).toBeLessThan(20);
  await page.click(EXIT);
  await page.until(() => fp.phase === 'closed');
});

test('stays where it appeared as the page’s scrollbar goes', async () => {
  await visitTarget(`${MENU}<p style="height: 3000px">`, { css: CARD_STYLES });
  const moved = await page.run(async (exit) => {
    const opened = fp.open();
    await probe.scrub(0.9);
    const moved = probe.pin([$(exit)]);
    probe.flight().forEach((animation) => animation.finish());
    await opened.then(probe.frame);
    return moved();
  }, EXIT);
  expect(moved).toEqual([]);
});

test('does not wander as the content changes', async () => {
  await openCard(MENU);
  const moved = await page.run(async (exit) => {
    const moved = probe.pin([$(exit)]);
    $('header button').remove();
    $('#target p').append('More text. '.repeat(200));
    await probe.steady();
    return moved();
  }, EXIT);
  expect(moved).toEqual([]);
});

test.each([
  ['removed', () => $('[data-fullpage-toggle]').remove()],
  ['hidden', () => void ($('[data-fullpage-toggle]').hidden = true)],
  ['scrolled away', () => void ($('#target').scrollTop = 500)],
])('appears when the only toggle is %s', async (_, change) => {
  await openCard(card('<button data-fullpage-toggle>Toggle</button><p style="height: 2000px">'));
  expect(await page.run((exit) => !!$(exit), EXIT)).toBe(false);
  await page.run(change);
  await page.click(EXIT);
  await page.until(() => fp.phase === 'closed');
});

describe.each([
  ['<FullPage>', '[data-fullpage-controls]', (props) => visitComponent('Corner', props)],
  [
    '<full-page>',
    '[data-fullpage-opener]',
    ({ hasMenu, hasMap }) =>
      visit(
        `<full-page id="target" duration="40" style="width: 400px; height: 200px">
          ${hasMenu ? '<button id="menu" style="float: right; margin: 12px">More</button>' : ''}
          ${hasMap ? '<div style="position: absolute; inset: 0; z-index: 1000; background: teal"></div>' : ''}
        </full-page>`,
        { script: '', head: '<script src="/full-page.js"></script>' },
      ),
  ],
])('the button of %s', (_, button, show) => {
  const isHit = (selector) => {
    const [left, top, width, height] = probe.box(selector);
    return $(selector).contains(document.elementFromPoint(left + width / 2, top + height / 2));
  };

  test.each([false, true])('lies above a map (%s), and under an overlay', async (hasMap) => {
    await show({ hasMap });
    await page.hover(button);
    expect(await page.run(isHit, button)).toBe(true);
    await page.run(() =>
      document.body.insertAdjacentHTML(
        'afterbegin',
        '<div style="position: fixed; inset: 0; z-index: 50"></div>',
      ),
    );
    expect(await page.run(isHit, button)).toBe(false);
  });

  test('covers no control, closed or open', async () => {
    await show({ hasMenu: true });
    await page.until(`(button) => !(${coveredBy})(button).length`, button);
    await page.click(button);
    await page.until(() => $('#target').dataset.fullpage === 'open');
    const wayOut = await page.run((exit) => ($(exit) ? exit : '[data-fullpage-controls]'), EXIT);
    expect(await page.run(coveredBy, wayOut)).toEqual([]);
  });
});

test('the button of <full-page> keeps off a control that the network brings later', async () => {
  server.routes.set('/streamed', (response) => {
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(
      // WebKit parses nothing until it has a few kilobytes.
      `<!doctype html>${' '.repeat(4096)}<script src="/probe.js"></script><script src="/full-page.js"></script>
      <full-page id="target" style="width: 400px; height: 200px"><header><a href="#">Sales</a>
      <script>setTimeout(() => fetch('/rest'), 100)</script>`,
    );
    server.routes.set('/rest', (answer) => {
      response.end('<button style="float: right; margin: 12px">More</button>');
      answer.end();
    });
  });
  await page.goto(`${server.origin}/streamed`);
  await page.until(() => $('header button'));
  await page.until(`(button) => !(${coveredBy})(button).length`, '[data-fullpage-opener]');
});

test('<FullPage> leaves the order of the page’s cascade layers to the page', async () => {
  await visitComponent('Corner');
  const colour = await page.run(() => {
    const sheet = document.head.appendChild(document.createElement('style'));
    sheet.textContent =
      '@layer reset, base; @layer base { body { color: blue } } @layer reset { body { color: red } }';
    return getComputedStyle(document.body).color;
  });
  expect(colour).toBe('rgb(0, 0, 255)');
});

test.each([
  ['ltr', 848],
  ['rtl', 58],
])(
  '<FullPage>’s button is in its container’s far corner from %s, whatever the language',
  async (dir, x) => {
    const css = '#app { position: absolute; inset: 0 auto auto 50px; width: 850px; height: 500px }';
    await visitComponent('Corner', { container: '#app' }, { css, html: `dir="${dir}"` });
    await page.click('[data-fullpage-toggle]');
    await page.until(() => $('#target').dataset.fullpage === 'open');
    expect(await page.run(() => probe.box('[data-fullpage-toggle]'))).toEqual([x, 8, 44, 44]);
  },
);

test('<FullPage>’s button stays small when an option has loaded the opening code first', async () => {
  await visitComponent('Corner', { native: true });
  await page.until(() => getComputedStyle($('[data-fullpage-toggle]')).flexShrink === '0');
  expect(await page.run(() => probe.box('[data-fullpage-toggle]').slice(2))).toEqual([28, 28]);
});
