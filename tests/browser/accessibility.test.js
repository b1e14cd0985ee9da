// Names, and the core's controls at low vision. What is spoken is in `tests/screen-reader`.
import { expect, test } from 'vitest';
import { audit } from '../support/axe.js';
import {
  chromiumTest,
  engine,
  forceColours,
  page,
  visit,
  visitComponent,
  visitTarget,
} from '../support/browser.js';
import { button, card, openCard, visitGroup } from '../support/group.js';

test('a card is named by what stands out at its start, and by no other text', async () => {
  const cards = {
    Revenue: '<div><div style="font-weight: 600">Revenue</div><div>This year</div></div><p>Text',
    Orders: '<button style="font-weight: 700">Menu</button><p style="font-size: 20px">Orders</p>',
    Visits: '<span role="heading" aria-level="2">Visits</span>',
  };
  const untitled = [
    '<p>A <b>bold</b> word</p>',
    '<table><tr><th>Column</table>',
    `<div style="font-weight: 600">${'Long '.repeat(30)}</div>`,
  ];
  const contents = [...Object.values(cards), ...untitled];
  await visit(contents.map((content) => `<section>${content}</section>`).join(''));
  const names = await page.run(async () => {
    const names = [];
    for (const element of probe.all('section')) {
      const controller = lib.createFullpage(element, { duration: 0 });
      await controller.open();
      names.push(element.ariaLabel);
      controller.destroy();
    }
    return names;
  });
  expect(names).toEqual([...Object.keys(cards), ...untitled.map(() => 'Expanded view')]);
});

test('a toggle is described by its card’s title, unless it says enough already', async () => {
  const toggle = (attributes) => `<button data-fullpage-toggle ${attributes}>Expand</button>`;
  await visitGroup(
    card('a', toggle('')) +
      card('b', toggle('aria-label="Expand Card b"')) +
      card('c', toggle('aria-description="Own"')),
  );
  const descriptions = () =>
    page.run(() => probe.all('button').map((toggle) => toggle.getAttribute('aria-description')));
  expect(await descriptions()).toEqual(['Card a', null, 'Own']);
  await page.run(() => void ($('h2').textContent = 'Sales'));
  await page.press('Tab');
  expect(await descriptions()).toEqual(['Sales', null, 'Own']);
  await page.run(() => Object.values(cards).forEach(({ destroy }) => destroy()));
  expect(await descriptions()).toEqual([null, null, 'Own']);
});

test('<FullPage>’s button keeps its name, and is described by the title', async () => {
  await visitComponent('Titled');
  const read = () => [$('button').ariaLabel, $('button').getAttribute('aria-description')];
  expect(await page.run(read)).toEqual(['Expand', 'Revenue']);
});

/** A card with every control that the core draws, in the window that 400% zoom leaves. */
async function showEveryControl(css) {
  await page.resize(320, 256);
  await visitGroup(`<nav aria-label="Menu">Links</nav><main>${card('a') + card('b')}</main>`, {
    css,
    options: { slideshow: 600_000, companions: { element: 'nav', dock: 'start' } },
  });
  await openCard('a');
}

const CONTROLS = ['exit', 'sidebar', 'previous', 'next', 'play'];

// WebKit's window cannot be made so small.
test.skipIf(engine === 'webkit').each([
  ['400% zoom', '', '14px'],
  ['400% zoom and text at 200%', 'html { font-size: 200% }', '28px'],
])('at %s every control is whole, uncovered, named and reached by Tab', async (_, css, size) => {
  await showEveryControl(css);
  const faults = await page.run((selectors) => {
    const boxes = selectors.map((selector) => probe.box(selector));
    const meet = ([x, y, width, height], [left, top, across, down]) =>
      x < left + across && left < x + width && y < top + down && top < y + height;
    return selectors.filter((selector, index) => {
      const [x, y, width, height] = boxes[index];
      const isWhole = x >= 0 && y >= 0 && x + width <= innerWidth && y + height <= innerHeight;
      const isHit = $(selector).contains(document.elementFromPoint(x + width / 2, y + height / 2));
      const isAlone = boxes.filter((box) => meet(box, boxes[index])).length === 1;
      return !(isWhole && isAlone && width >= 44 && height >= 44 && isHit);
    });
  }, CONTROLS.map(button));
  expect(faults).toEqual([]);
  const counter = await page.run(() => {
    const counter = $('[data-fullpage-group=counter]');
    return [getComputedStyle(counter).fontSize, counter.scrollWidth <= counter.clientWidth];
  });
  expect(counter).toEqual([size, true]);

  const reached = new Set();
  for (let presses = 0; presses < 8; presses++) {
    await page.press('Tab');
    reached.add(await page.run(() => document.activeElement.dataset.fullpageButton));
  }
  expect([...reached]).toEqual(expect.arrayContaining(CONTROLS));
  expect((await audit()).filter((fault) => !/^(region|landmark|page-has)/.test(fault))).toEqual([]);
});

chromiumTest('in forced colours, the room that is made for controls is no band', async () => {
  await forceColours();
  await visitGroup(card('a', `<p>${'Text '.repeat(60)}</p>`) + card('b'), {
    css: 'h2 { display: none } p { margin: 0 }',
  });
  await openCard('a');
  const borders = await page.run(() => {
    const { borderTopWidth, borderBottomWidth } = getComputedStyle($('#a'));
    return [borderTopWidth, borderBottomWidth].map(parseFloat);
  });
  expect(Math.min(...borders)).toBeGreaterThan(40);
  const pixel = await page.pixels();
  expect([pixel(100, 20), pixel(100, 680)]).toEqual([pixel(100, 400), pixel(100, 400)]);
});

chromiumTest.each([
  ['dark', 0, 255],
  ['light', 255, 0],
])(
  'in %s forced colours, a card in flight keeps its edge, and nothing flashes',
  async (scheme, canvas, line) => {
    await forceColours(scheme);
    await visitTarget(
      '<div id="target" style="margin: 200px; height: 100px; border: 4px solid #ddd; background: #eef"></div>',
    );
    const [x, y, , height] = await page.run(async () => {
      fp.open();
      await probe.scrub(0.5);
      return probe.visibleBox('#target');
    });
    const pixel = await page.pixels();
    const [beside, edge, inside] = [-6, 2, 12].map((step) => pixel(x + step, y + height / 2)[0]);
    expect([edge, inside]).toEqual([line, canvas]);
    expect(Math.abs(beside - canvas)).toBeLessThanOrEqual(255 * 0.4);
  },
);
