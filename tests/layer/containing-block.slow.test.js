// All that is raised is placed from the window, also under an ancestor that captures fixed boxes.
import { describe, expect, test } from 'vitest';
import { page, visitTarget } from '../support/browser.js';
import { button, CARDS, openCard, visitGroup } from '../support/group.js';

const TARGET = '<p>Text</p><div id="target">Map</div>';
const CORNER = 'position: fixed; right: 20px; bottom: 20px; width: 100px; height: 50px';
const SIZES = [
  [1000, 700],
  [900, 600],
];

/** In two sizes of window, `expected` is the box's distance from the right edge and from the top. */
async function expectToFollowWindow(selector, expected) {
  for (const [width, height] of SIZES) {
    await page.resize(width, height);
    const [x, y, across] = await page.run(
      (selector) => probe.steady().then(() => probe.box(selector)),
      selector,
    );
    expect([width - x - across, y]).toEqual(expected(height));
  }
}

describe.each(['transform: scale(1)', 'contain: paint'])('under %s', (capture) => {
  // A `display` of the page's own keeps an element's box alive as it becomes a popover.
  const css = `main { ${capture}; margin: 50px; width: 500px } main > * { display: flex }`;

  async function visitOpen(markup, options) {
    await visitTarget(`<main>${TARGET}${markup}</main>`, { css, options });
    await page.run(() => fp.open());
  }

  test('the exit button keeps to its corner', async () => {
    await visitOpen('');
    await expectToFollowWindow(button('exit'), () => [12, 12]);
  });

  test('the exit button keeps to its corner after the element was moved', async () => {
    await visitOpen('');
    await page.run(() => $('main').prepend($('#target')));
    await expectToFollowWindow(button('exit'), () => [12, 12]);
  });

  test('a docked companion keeps to its side', async () => {
    const companions = [{ element: 'nav', dock: 'end' }];
    await visitOpen('<nav style="width: 200px">Outline</nav>', { companions });
    await expectToFollowWindow('nav', () => [0, 0]);
  });

  test('a floating companion keeps to its corner', async () => {
    await visitOpen(`<aside style="${CORNER}">Chat</aside>`, { companions: 'aside' });
    await expectToFollowWindow('aside', (height) => [20, height - 70]);
  });

  test('a fixed popup keeps to its corner', async () => {
    await visitOpen('');
    await page.run((style) => {
      const markup = `<aside role="dialog" style="${style}"><button>OK</button></aside>`;
      $('main').insertAdjacentHTML('beforeend', markup);
    }, CORNER);
    await page.until(() => $('aside').popover);
    await expectToFollowWindow('aside', (height) => [20, height - 70]);
  });

  test('the element follows its container', async () => {
    await visitTarget(`<main>${TARGET}</main><aside style="${CORNER}"></aside>`, {
      css,
      options: { container: 'aside' },
    });
    await page.run(() => fp.open());
    await expectToFollowWindow('#target', (height) => [20, height - 70]);
  });

  test('a group’s controls follow the window from inside a dialog', async () => {
    await visitGroup(`<dialog style="${capture}">${CARDS}</dialog>`);
    await page.run(() => $('dialog').showModal());
    await openCard('a');
    await expectToFollowWindow('[data-fullpage-group=veil]', () => [0, 0]);
  });
});
