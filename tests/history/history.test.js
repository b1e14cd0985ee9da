import { describe, expect, test } from 'vitest';
import { openByClick, page, publish, reaches, visit, visitTarget } from '../support/browser.js';
import { examplesIn } from '../support/docs.js';
import { shows, visitGallery } from '../support/lightbox.js';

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

const linkCard = (value = 'sales') => {
  window.fp = lib.createFullpage($('#target'), {
    duration: 0,
    history: lib.browserHistory({ param: 'card', value }),
  });
};

test.each([
  ['?q=a%20b&flag', '?q=a%20b&flag&card=sales'],
  ['?a[]=1&a[]=2&&path=/x,y;z&bad=%E9#top', '?a[]=1&a[]=2&&path=/x,y;z&bad=%E9&card=sales#top'],
])('a deep link leaves the app’s query %s byte for byte', async (closed, open) => {
  const isAt = (query) => page.until((query) => location.search + location.hash === query, query);
  await page.goto(publish('<div id="target">Text</div>') + open);
  await page.until(() => window.lib);
  await page.run(linkCard);
  await reaches('open');
  await page.run(() => fp.close());
  await isAt(closed);
  await page.run(() => fp.open());
  expect(await isAt(open)).toBe(true);
});

test('a deep link may have another case and spaces, unless it names another card exactly', async () => {
  await visit('<div id="target">Text</div><div id="other">Text</div>');
  await page.run(linkCard);
  await page.run(() => {
    const history = lib.browserHistory({ param: 'card', value: 'SALES' });
    window.other = lib.createFullpage($('#other'), { history, duration: 0 });
    window.history.pushState(null, '', '?card=SALES');
  });
  await page.until(() => other.phase === 'open');
  expect(await page.run(() => probe.steady().then(() => fp.phase))).toBe('closed');
  await page.run(() => other.destroy());
  await page.until(() => !location.search);
  await page.run(() => history.pushState(null, '', '?card=Sales%20'));
  expect(await reaches('open')).toBe(true);
});

test.each([
  ['Dusk%20', 'b'],
  ['DUSK', 'c'],
  ['%201', 'a'],
])('the link to %s opens the slide that it means', async (name, alt) => {
  const photo = (id, alt) => `<img id="${id}" alt="${alt}" src="/picture/90x60-${alt}.png">`;
  await visitGallery(photo('dawn', 'a') + photo('dusk', 'b') + photo('DUSK', 'c'), {
    options: { deepLink: 'photo' },
  });
  await page.run((name) => history.pushState(null, '', `?photo=${name}`), name);
  expect(await shows(alt)).toBe(true);
});

describe('Back goes to the page before', () => {
  const PICTURE = '<img id="opener" src="/picture/90x60.png" alt="Dusk">';
  const isOpen = () => page.until(() => !!$('[data-fullpage=open]'));
  const KINDS = {
    'history: true': `lib.createFullpage($('#target'), { history: true, duration: 0 })`,
    'a card’s deep link': `lib.createFullpage($('#target'), { history: lib.browserHistory({ param: 'card' }), duration: 0 })`,
    'a lightbox’s history': `lib.lightbox($('#target'), { history: true, duration: 0 })`,
    'a lightbox’s deep link': `lib.lightbox($('#target'), { deepLink: 'photo', duration: 0 })`,
  };

  async function open(kind) {
    earlier = await visit('<p id="earlier">An earlier page</p>');
    const url = await visit(`<div id="target">${PICTURE}</div>
      <script type="module">window.fp = ${KINDS[kind]}</script>`);
    await page.until(() => !!window.fp);
    await (kind.includes('lightbox') ? page.click('#opener') : openByClick());
    await isOpen();
    await page.until(() => history.state);
    return url;
  }

  async function closeAndLeave(kind) {
    await page.until(() => !!window.fp);
    if (kind.includes('deep link')) await isOpen();
    await page.run(() => probe.steady());
    await page.press('Escape');
    await page.until(() => !$('[data-fullpage]') && !location.search);
    await page.run(() => probe.steady());
    await expectBackToLeave();
  }

  test.each(Object.keys(KINDS))('after a reload, with %s', async (kind) => {
    await open(kind);
    await page.reload();
    await closeAndLeave(kind);
  });

  test.each(Object.keys(KINDS))('after a link inside and Back, with %s', async (kind) => {
    await open(kind);
    const here = await page.run(() => location.href);
    const next = publish('<p id="next">Next</p>');
    await page.run((next) => void setTimeout(() => location.assign(next)), next);
    await page.arrivesAt(next);
    await page.until(() => !!$('#next'));
    await back();
    await page.arrivesAt(here);
    await closeAndLeave(kind);
  });

  test('after a reload and one more opening', async () => {
    await open('history: true');
    await page.reload();
    await page.until(() => !!window.fp);
    await openByClick();
    await page.until(() => history.state.fullpage.length === 2);
    await back();
    await reaches('closed');
    await expectBackToLeave();
  });

  test('but does not skip an entry that the app has added since', async () => {
    await open('history: true');
    await page.reload();
    await page.until(() => !!window.fp);
    const state = await page.run(async () => {
      await probe.steady();
      history.pushState({ step: 1 }, '');
      history.pushState({ step: 2 }, '');
      history.back();
      await new Promise((resolve) => addEventListener('popstate', resolve));
      await probe.steady();
      return history.state;
    });
    expect(state).toEqual({ step: 1 });
  });
});

test('an entry of format version 1 still opens, and its deep link is removed on closing', async () => {
  await visit('<div id="target">Text</div>');
  await page.run(() => history.pushState({ fullpage: ['k3x9'] }, '', '?q=a+b&card=north+sea'));
  await page.run(linkCard, 'north sea');
  await reaches('open');
  await page.press('Escape');
  expect(await page.until(() => location.search === '?q=a+b')).toBe(true);
});

test('after a back swipe that the browser has animated, it closes at once', async () => {
  await visitTarget('<div id="target">Text</div>', {
    options: { history: true, duration: { open: 0, close: 60_000 } },
  });
  await openByClick();
  // What WebKit sets while a swipe animates. No driver can make that gesture.
  await page.run(() => {
    Object.defineProperty(PopStateEvent.prototype, 'hasUAVisualTransition', { value: true });
  });
  await back();
  expect(await reaches('closed')).toBe(true);
});

test('with no Navigation API, a <nav id="navigation"> does not hide a router’s link', async () => {
  await visit('<nav id="navigation"></nav><div id="target">Text</div>');
  expect(await page.run(() => (delete window.navigation, navigation.localName))).toBe('nav');
  await page.run(linkCard);
  await page.run(() => probe.steady().then(() => history.pushState(null, '', '?card=sales')));
  expect(await reaches('open')).toBe(true);
});

test('the manual’s adapter for another router follows Back, Forward and closing', async () => {
  const example = examplesIn('docs/history.md', 'js')
    .at(-1)
    .replace(/^import .*/gm, '');
  earlier = await visit('<p id="earlier">An earlier page</p>');
  await visit(`<div id="target">Text</div><script type="module">
    const { createFullpage } = lib, card = $('#target');
    ${example.replace('createFullpage(', 'window.fp = createFullpage(')}</script>`);
  await page.until(() => !!window.fp);
  await openByClick();
  await back();
  await reaches('closed');
  await page.run(() => history.forward());
  await reaches('open');
  await page.press('Escape');
  await reaches('closed');
  await expectBackToLeave();
});

// Last, since the tab's history stays full.
test('closing removes its entries when the history is full', async () => {
  await visitTarget('<div id="target"><a href="#note">Link</a><p id="note">Note</p></div>', {
    options: { history: true },
  });
  await page.run(async () => {
    for (let entry = 0; entry < 55; entry++) history.pushState(null, '', `?entry=${entry}`);
    await probe.steady();
  });
  await openByClick();
  await page.click('a');
  await page.run(() => probe.steady());
  await page.press('Escape');
  expect(await page.until(() => !history.state && !location.hash)).toBe(true);
});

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
