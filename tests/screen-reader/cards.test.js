// What Orca says of a card. Each key waits for the last words that it should bring.
import { expect, test } from 'vitest';
import { engine } from '../support/browser.js';
import { arrive, orca, times } from '../support/spoken.js';

const card = (title) =>
  `<div class="card"><h2>${title}</h2><p>Text</p><button data-fullpage-toggle>Expand</button></div>`;

test('<FullPage> is known by its title before, in and after opening, all by Enter', async () => {
  const show = () => lib.show('Titled');
  await arrive('<div id="app"></div>', show, { script: 'components' });
  await orca.press('Tab', /Start/);
  expect(await orca.press('Tab', /Revenue/)).toMatch(/Expand .*button/);
  expect(times(await orca.press('Return', /Revenue,? dialog/), 'Revenue')).toBe(1);
  await orca.press('Return', /collapsed.*Revenue/);
  await orca.page.until(() => !$('[data-fullpage]'));
});

test('a card that a button outside opens says what a modal <dialog> does, and then the button', async () => {
  const native = `<button onclick="$('dialog').showModal()">Native</button>
    <dialog aria-label="Sales"><h2>Sales</h2><p>Text</p></dialog>`;
  await arrive(`${native}<button onclick="fp.open()">Show</button>${card('Sales')}`, () => {
    window.fp = lib.createFullpage($('.card'));
  });
  await orca.press('Tab', /Native/);
  // With Chromium, Orca adds this word to the <dialog>'s text.
  const withoutHint = (spoken) => spoken.replace(' clickable', '');
  const ofDialog = withoutHint(await orca.press('Return', /Sales/));
  await orca.press('Escape', /Native/);

  await orca.press('Tab', /Show/);
  expect(withoutHint(await orca.press('Return', /Sales/))).toContain(ofDialog);
  await orca.page.until(() => fp.phase === 'open');
  await orca.press('Escape', /Show .*button/);
});

test('an editor keeps its caret, and still says what has opened and closed', async () => {
  const editor = `<textarea aria-label="Draft" onkeydown="event.key === 'F2' && fp.open()"></textarea>`;
  await arrive(`<div id="target"><h2>Notes</h2>${editor}</div>`, () => {
    window.fp = lib.createFullpage($('#target'));
  });
  await orca.press('Tab', /Draft/);
  expect(times(await orca.press('F2', /Notes,? dialog/), 'Notes')).toBe(1);
  expect(await orca.page.run(() => probe.focus())).toBe('textarea');
  await orca.press('Escape', engine === 'firefox' ? /Draft/ : /Notes, closed/);
});

test('a step in a group says the card and the place, from the card and from a button', async () => {
  await arrive(['Sales', 'Orders', 'Visits'].map(card).join(''), () => {
    lib.fullpageAll('.card', { trigger: 'none', group: 'all' });
  });
  await orca.press('Tab', /Sales/);
  await orca.press('Return', /Sales,? dialog/);
  await orca.page.until(() => $('[data-fullpage=open]'));
  await orca.page.run(() => $('[data-fullpage=open]').focus());
  await orca.settle();
  const byKey = await orca.press('Page_Down', /2 of 3/);
  expect(byKey).toMatch(/Orders/);
  expect([times(byKey, '2 of 3'), byKey.includes('Orders, 2')]).toEqual([1, false]);

  await orca.hear(() => orca.page.run(() => $('[data-fullpage-button=next]').focus()), /Next/);
  expect(times(await orca.press('Return', /Visits, 3 of 3/), 'Visits')).toBe(1);
  await orca.press('Escape', /Visits/);
  expect(await orca.page.until(() => !$('[data-fullpage]'))).toBe(true);
});

test('the buttons of a selector are told apart by their blocks, which open and give focus back', async () => {
  const blocks = '<pre>npm install</pre><table><tr><th>Station<th>Rain<tr><td>Ember<td>12</table>';
  await arrive(blocks, () => void lib.fullpageAll('pre, table', { expandButton: true }));
  await orca.page.until(() => $('table + button'));
  expect(await orca.press('Tab', /npm install/)).toMatch(/Expand .*button/);
  // In Firefox, Orca reads the content in place of the name.
  await orca.press('Return', /Expanded view|npm install/);
  await orca.page.until(() => $('pre[data-fullpage=open]'));
  await orca.press('Escape', /Expand .*button/);
  await orca.page.until(() => !$('[data-fullpage]'));
  expect(await orca.press('Tab', /Station/)).toMatch(/Expand .*button/);
  await orca.press('Return', /Expanded view|Station|table/);
  await orca.page.until(() => $('table[data-fullpage=open]'));
  await orca.press('Escape', /Expand .*button/);
});

/** Orca adds words of its own, such as "Browse mode". */
function expectOnly(spoken, words) {
  expect([times(spoken, words), /Exit|heading/.test(spoken)], spoken).toEqual([1, false]);
}

test('a step from the exit button says only the card and the place', async () => {
  await arrive(
    ['Sales', 'Orders', 'Visits']
      .map((title) => `<div class="card"><h2>${title}</h2><p>Text</p></div>`)
      .join(''),
    () => {
      lib.fullpageAll('.card', { group: 'all' });
    },
  );
  await orca.press('Tab');
  await orca.press('Return');
  await orca.page.until(() => $('[data-fullpage=open]'));
  await orca.hear(() => orca.page.run(() => $('[data-fullpage-button=exit]').focus()), /Exit/);
  expectOnly(await orca.press('Page_Down', /2 of 3/), 'Orders, 2 of 3');
  expectOnly(await orca.press('Page_Down', /3 of 3/), 'Visits, 3 of 3');
});

test('a step from the toggle of a <FullPage> says only the card and the place', async () => {
  await arrive('<div id="app"></div>', () => lib.show('TitledGroup'), { script: 'components' });
  await orca.press('Tab');
  await orca.press('Return');
  await orca.page.until(() => $('[data-fullpage=open]'));
  expectOnly(await orca.press('Page_Down', /2 of 3/), 'Orders, 2 of 3');
  expectOnly(await orca.press('Page_Down', /3 of 3/), 'Visits, 3 of 3');
});
