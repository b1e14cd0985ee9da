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

const ICON = 'display: inline-block; font-size: 24px';
const title = (text) => `<div style="font-weight: 600">${text}</div>`;

test('a card is named by what stands out at its start, and by no other text', async () => {
  const cards = {
    Revenue: '<div><div style="font-weight: 600">Revenue</div><div>This year</div></div><p>Text',
    Orders: '<button style="font-weight: 700">Menu</button><p style="font-size: 20px">Orders</p>',
    Visits: '<span role="heading" aria-level="2">Visits</span>',
    Icon: `<span aria-hidden="true" style="${ICON}">bar_chart</span>${title('Icon')}`,
    Ligature: `<i style="${ICON}">weekend</i>${title('Ligature')}`,
    Loaded: `<div hidden>${title('Could not load')}</div>${title('Loaded')}`,
    Invoices: `${title('Invoices')}<table><caption>The last ten</caption></table>`,
    Filters: `${title('Filters')}<fieldset><legend>Colour</legend></fieldset>`,
    Plans: `${title('Plans')}<dialog><h2>Delete this card?</h2></dialog>`,
    Costs: '<h2>Costs <!-- note --><button>Expand</button></h2>',
    Details: '<h2><button>Details</button></h2>',
    Caption: `<figure>${title('42')}<figcaption>Caption</figcaption></figure>`,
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

test('a card’s name follows a title that comes with the opening, or changes later', async () => {
  await visitTarget('<div id="target"><input></div>');
  const names = await page.run(async () => {
    const target = $('#target');
    const addTitle = () => target.insertAdjacentHTML('afterbegin', '<h2>Loading</h2>');
    target.addEventListener('fullpagechange', () => queueMicrotask(addTitle), { once: true });
    await fp.open();
    const onArrival = target.ariaLabel;
    $('h2').textContent = 'Revenue';
    $('input').focus();
    const onFocus = target.ariaLabel;
    await fp.close();
    return [onArrival, onFocus, target.ariaLabel];
  });
  expect(names).toEqual(['Loading', 'Revenue', null]);
});

test('a guess at a title names neither a sidebar’s button nor <full-page>’s', async () => {
  await page.resize(500, 700);
  await visitTarget(`<nav>${title('Current link')}</nav><div id="target">Text</div>`, {
    options: { companions: { element: 'nav', dock: 'start' } },
  });
  await page.run(() => fp.open());
  expect(await page.run((it) => $(it).ariaLabel, button('sidebar'))).toBe('Sidebar');

  await visit(`<full-page>${title('Revenue')}</full-page>`, {
    script: '',
    head: '<script src="/full-page.js"></script>',
  });
  const read = () => [$('button').ariaLabel, $('button').getAttribute('aria-description')];
  expect(await page.run(read)).toEqual(['Expand', 'Revenue']);
});

test('a step in a group does not say that the card has closed', async () => {
  await visitGroup(card('a', '<button data-fullpage-toggle>Expand</button>') + card('b'));
  const said = await page.run(async () => {
    const said = [];
    Element.prototype.ariaNotify = (text) => said.push(text);
    $('button').focus();
    await cards.a.open();
    await cards.a.next();
    return [showing(), said];
  });
  expect(said).toEqual(['b', []]);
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
  ['400% zoom on a page whose rem is 10 px', 'html { font-size: 62.5% }', '14px'],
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
  expect(Math.min(...borders)).toBeGreaterThan(30);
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
