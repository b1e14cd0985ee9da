import { expect, test } from 'vitest';
import { openByClick, page, publish, reaches, visit, visitTarget } from '../support/browser.js';

const back = () => page.run(() => void setTimeout(() => history.back()));

let earlier;

async function arrive() {
  earlier = await visit('<p id="earlier">An earlier page</p>');
  await visitTarget('<div id="target">Text</div>', { options: { history: true } });
}

async function expectBackToLeave() {
  await back();
  await page.arrivesAt(earlier);
  expect(await page.until(() => !!$('#earlier'))).toBe(true);
}

test.each([false, true])(
  'Back only closes it, and Forward opens it again, with native: %s',
  async (native) => {
    await arrive();
    await openByClick({ native });
    await back();
    await reaches('closed');
    await page.run(() => (fp.update({ native: false }), history.forward()));
    await reaches('open');
    expect(await page.run(() => probe.covers('#target'))).toBe(true);
  },
);

test('closing by the button leaves no stray entry', async () => {
  await arrive();
  await openByClick();
  await page.click('[data-fullpage-button]');
  await page.until(() => fp.phase === 'closed' && !history.state);
  await expectBackToLeave();
});

test('closing leaves no stray entry after the app has replaced the state', async () => {
  await arrive();
  await openByClick();
  await page.until(() => history.state?.fullpage);
  await page.run(() => (history.replaceState({ tab: 2 }, ''), fp.close()));
  await page.until(() => !history.state);
  await expectBackToLeave();
});

test('hasty opening and closing leaves one entry', async () => {
  await arrive();
  await page.run(async () => {
    for (let turn = 0; turn < 7; turn++) {
      fp.toggle();
      await new Promise((done) => setTimeout(done, turn * 5));
    }
    await fp.open();
    await probe.steady();
  });
  await back();
  await reaches('closed');
  await expectBackToLeave();
});

test('keeps the page’s own history state', async () => {
  await arrive();
  await page.run(() => (history.replaceState({ mine: 1 }, ''), fp.open()));
  expect(await page.run(() => history.state.mine)).toBe(1);
});

test('a deep link opens it, and closing tidies the address', async () => {
  await page.goto(`${publish('<div id="target">Text</div>')}?card=sales&tab=2`);
  await page.until(() => window.lib);
  await page.run(() => {
    window.fp = lib.createFullpage($('#target'), {
      history: lib.browserHistory({ param: 'card', value: 'sales' }),
    });
  });
  await reaches('open');
  await page.run(() => fp.close());
  await page.until(() => location.search === '?tab=2');
  await page.run(() => fp.open());
  expect(await page.run(() => location.search)).toBe('?tab=2&card=sales');
});

test('a link to a part of the open element keeps it open, and closing leaves no stray entry', async () => {
  await arrive();
  await page.run(
    () => void ($('#target').innerHTML = '<a href="#note">To the note</a><p id="note">Note</p>'),
  );
  await openByClick();
  await page.click('a');
  await page.until(() => location.hash === '#note');
  expect(await page.run(() => probe.steady().then(() => fp.phase))).toBe('open');
  await page.press('Escape');
  await page.until(() => fp.phase === 'closed' && !history.state);
  await expectBackToLeave();
});

test('closing keeps the page that an iframe has gone to, and Back still works afterwards', async () => {
  const second = publish('<p id="second">Second</p>', { script: '' });
  const first = publish(`<a href="${second}" style="display: block; height: 99px">On</a>`, {
    script: '',
  });
  await visitTarget(`<p>Text</p><iframe id="target" src="${first}"></iframe>`, {
    options: { history: true },
  });
  await openByClick();
  await page.click([40, 40]);
  const showsSecond = () => !!$('iframe').contentDocument.querySelector('#second');
  await page.until(showsSecond);
  await page.run(() => fp.close().then(probe.steady));
  expect(await page.run(showsSecond)).toBe(true);
  await openByClick();
  await back();
  await reaches('closed');
});

test.each(['#', '#top'])('a click on a link to %s inside keeps it open', async (href) => {
  await arrive();
  await page.run((href) => void ($('#target').innerHTML = `<a href="${href}">Link</a>`), href);
  await openByClick();
  for (let click = 0; click < 2; click++) {
    await page.click('a');
    expect(await page.run(() => probe.steady().then(() => fp.phase))).toBe('open');
  }
  await page.press('Escape');
  await page.until(() => fp.phase === 'closed' && !history.state && !location.href.includes('#'));
  await expectBackToLeave();
});

test('a router’s link opens a deep link, and unfolds the <details> around it', async () => {
  await visit('<details><summary>More</summary><div id="target">Text</div></details>');
  await page.run(async () => {
    window.fp = lib.createFullpage($('#target'), {
      history: lib.browserHistory({ param: 'card', value: 'sales' }),
    });
    await probe.steady();
    history.pushState(null, '', '?card=sales');
  });
  await reaches('open');
  expect(await page.run(() => [$('details').open, probe.covers('#target')])).toEqual([true, true]);
  await back();
  await reaches('closed');
});

test('leaves the next route’s scroll position alone', async () => {
  await visitTarget('<div style="height: 1400px"></div><div id="target">Text</div>', {
    css: 'body { height: 4000px }',
  });
  const offset = await page.run(async () => {
    scrollTo(0, 1200);
    await fp.open();
    history.pushState(null, '', '/next');
    scrollTo(0, 0);
    await fp.close();
    return scrollY;
  });
  expect(offset).toBe(0);
});

test('the address ends right after more changes than a browser allows', async () => {
  await visit('<div id="target">Text</div>');
  await page.run(async () => {
    let slide = 0;
    const adapter = lib.browserHistory({ param: 'slide', value: () => `${slide}` });
    await lib.createFullpage($('#target'), { history: adapter }).open();
    while (!location.search) await probe.frame();
    while (slide < 250) {
      slide++;
      adapter.refresh();
      await new Promise((done) => setTimeout(done));
    }
    // The page's own router still has some of the allowance.
    history.replaceState(history.state, '');
  });
  expect(await page.until(() => location.search === '?slide=250')).toBe(true);
});

// Last, since the tab's history stays full.
test('closing keeps an iframe’s page when the history is full', async () => {
  const second = publish('<p id="second">Second</p>', { script: '' });
  const first = publish(`<a href="${second}" style="display: block; height: 99px">On</a>`, {
    script: '',
  });
  await visitTarget(`<p>Text</p><div id="target"><iframe src="${first}"></iframe></div>`, {
    options: { history: true },
  });
  await page.run(() => {
    for (let entry = 0; entry < 55; entry++) history.pushState(null, '', `?entry=${entry}`);
  });
  await openByClick();
  await page.click([40, 40]);
  const showsSecond = () => !!$('iframe').contentDocument.querySelector('#second');
  await page.until(showsSecond);
  await page.run(() => fp.close());
  await page.until(() => !history.state?.fullpage?.length);
  await page.run(() => probe.steady());
  expect(await page.run(showsSecond)).toBe(true);
});
