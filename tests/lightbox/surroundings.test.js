// The lightbox among the page's own handlers, dialogs, routers and zoom.
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  chromiumTest,
  page,
  publish,
  startServer,
  visit,
  visitComponent,
} from '../support/browser.js';
import {
  control,
  counter,
  escape,
  FRAME,
  hasStatus,
  holdNextFlight,
  isClosed,
  isHeld,
  isOpen,
  LANDSCAPE,
  photo,
  photos,
  picture,
  restingBox,
  shown,
  shows,
  VIEWER,
  visitCutOffGallery,
  visitGallery,
} from '../support/lightbox.js';

const options = { duration: 0 };

test('a Svelte onclick can veto a thumbnail, but not by stopping the event', async () => {
  await visitComponent('Thumbnails');
  await page.click('#stopped');
  await shows('Stopped');
  await escape();
  for (const thumbnail of ['#vetoed', '#lone']) {
    await page.click(thumbnail);
    expect(await page.run((viewer) => probe.frame().then(() => !!$(viewer)), VIEWER)).toBe(false);
  }
});

test('opens a lone image whose own listener stops the click', async () => {
  await visit(`<img alt="a" src="${picture('150x100')}" onclick="event.stopPropagation()">`);
  await page.run((options) => void lib.lightbox($('img'), options), options);
  await page.click('img');
  expect((await shown()).src).toBe(picture('150x100'));
});

test('keeps its keys from the page’s shortcuts', async () => {
  await visitGallery(photos('a', 'b', 'c'), { options });
  await page.click('#a');
  await isOpen();
  await page.run(() => {
    window.heard = [];
    for (const type of ['keydown', 'keyup']) {
      for (const capture of [true, false])
        document.addEventListener(type, ({ key }) => heard.push(key), capture);
    }
  });
  await page.press('ArrowRight', 'ArrowUp');
  await page.run(() => document.activeElement.blur());
  await page.press('ArrowRight', 'x');
  expect([await counter(), await page.run(() => heard.join(''))]).toEqual(['3 of 3', 'xxxx']);
});

describe('inside a shadow root', () => {
  test('the action works by keys', async () => {
    await visit('<div id="host"></div>');
    await page.run((src) => {
      const shadow = $('#host').attachShadow({ mode: 'open' });
      shadow.innerHTML = `<dialog><p><img alt="a" src="${src}"><img alt="b" src="${src}?b"></p></dialog>`;
      lib.lightbox($('p'), { duration: 0 });
      $('dialog').showModal();
      $('img').focus();
    }, picture('150x100'));
    await page.press('Enter');
    await isOpen();
    await page.press('ArrowRight');
    await shows('b');
    await page.click(control('close'));
    await isClosed();
  });

  test('<Lightbox> has its styles and its keys', async () => {
    await visit('<div id="host"></div>', { script: 'components' });
    await page.run(async () => {
      const target = $('#host')
        .attachShadow({ mode: 'open' })
        .appendChild(document.createElement('div'));
      await lib.show('Album', { count: 3, duration: 0, thumbnails: true }, target);
      app.show(0);
    });
    await hasStatus('ready');
    expect(await restingBox()).toEqual([104, 56, 792, 528]);
    await page.click('[data-index="1"]');
    await page.press('ArrowRight');
    expect(await counter()).toBe('3 of 3');
    expect(await page.run(() => $('[data-index="2"]').matches(':focus'))).toBe(true);
  });
});

test('works inside an element that is in fullscreen', async () => {
  await visitGallery(
    `<button onclick="this.parentNode.requestFullscreen()">Go</button>${photos('a', 'b')}`,
    { options },
  );
  await page.click('button');
  await page.until(() => document.fullscreenElement);
  await page.run(() => probe.steady());
  await page.click('#a');
  await shown();
  await page.click(control('next'));
  await shows('b');
  await page.click(control('close'));
  await isClosed();
  expect(await page.run(() => document.fullscreenElement?.localName)).toBe('article');
});

test('<Lightbox> works from a modal dialog that it stands outside of', async () => {
  await visitComponent('Album', { count: 2, ...options });
  const openFromDialog = () => page.run(() => void app.show(0)).then(shown);
  await page.run(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<dialog><button id="from">Open</button></dialog>',
    );
    $('dialog').showModal();
  });
  await openFromDialog();
  await page.click(control('close'));
  await isClosed();
  await openFromDialog();
  await escape();
  expect(
    await page.run(() => [$('dialog').open, $('dialog').children.length, probe.focus()]),
  ).toEqual([true, 1, 'from']);
  await openFromDialog();
  await page.run(() => $('dialog').close());
  await isClosed();
  expect(await page.run(() => [app.read().open, probe.all('[inert]').length])).toEqual([false, 0]);
});

test('closes an iframe slide from another origin with no error', async () => {
  const other = await startServer();
  onTestFinished(other.close);
  const address = publish('Hello', { on: other, script: '' });
  await visitGallery(
    `<a href="${address}" data-lightbox-type="iframe"><img src="${picture('160x90')}"></a>`,
  );
  await page.click('img');
  await isOpen();
  await hasStatus('ready');
  await page.click('iframe');
  await page.click(control('close'));
  await isClosed();
  expect(await page.run(() => probe.errors)).toEqual([]);
});

describe('deepLink', () => {
  const navigate = (address) =>
    page.run((address) => history.pushState(null, '', address), address);

  test('opens the slide that a client-side link names, also while open', async () => {
    await visitGallery(photos('a', 'b', 'c'), { options: { ...options, deepLink: 'photo' } });
    await navigate('?photo=2');
    await shows('b');
    await isOpen();
    await navigate('?photo=c');
    await shows('c');
    await escape();
    await page.until(() => location.search !== '?photo=c');
  });

  test('follows a client-side link in <Lightbox>, and ends right after a key was held', async () => {
    await visitComponent('Album', { count: 200, deepLink: 'photo', ...options });
    await navigate('?photo=2');
    await shows('Photo 1');
    await isOpen();
    await page.run(async (viewer) => {
      for (let step = 0; step < 120; step++) {
        const init = { key: 'ArrowRight', repeat: true, bubbles: true, cancelable: true };
        $(viewer).dispatchEvent(new KeyboardEvent('keydown', init));
        await new Promise((next) => setTimeout(next));
      }
    }, VIEWER);
    await page.until(() => location.search === '?photo=122');
    expect(await counter()).toBe('122 of 200');
  });
});

test('reports one load-failed for a click while its code is gone', async () => {
  await visitCutOffGallery(`<img src="${picture('150x100')}"><p>Text</p>`);
  await page.run(() => addEventListener('vite:preloadError', (event) => event.preventDefault()));
  await page.click('p');
  for (const count of [1, 2]) {
    await page.click('img');
    await page.until((count) => reasons.length >= count, count);
  }
  await page.run(() => probe.steady());
  expect(await page.run(() => reasons)).toEqual(['load-failed', 'load-failed']);
});

test.each([0.8, 1.2])(
  'grows from its thumbnail and fits the window under a zoom of %d',
  async (zoom) => {
    await visitGallery(photo('a'), {
      css: `body { zoom: ${zoom}; margin: 100px } img { display: block }`,
    });
    await holdNextFlight();
    await page.click([170 * zoom, 150 * zoom]);
    await isHeld();
    const start = await page.run((frame) => probe.visibleBox(frame), FRAME);
    expect(start).toEqual([100, 100, 150, 100].map((length) => length * zoom));
    await page.run(() => probe.flight().forEach((animation) => animation.finish()));
    expect((await shown()).box).toEqual(LANDSCAPE);
    const at = await page.pixels();
    expect([at(490, 340), at(510, 360), at(995, 695)]).toEqual([
      [220, 40, 40],
      [240, 200, 40],
      [10, 10, 12],
    ]);
  },
);

describe('on a phone', () => {
  /** The picture's and the close button's boxes, as shares of what the screen shows. */
  async function expectAllInSight() {
    await page.run(() => $('#a img').click());
    await shown();
    const [frame, close] = await page.run(
      (...selectors) => {
        const { offsetLeft, offsetTop, width, height } = visualViewport;
        return selectors.map((selector) => {
          const { left, top, right, bottom } = $(selector).getBoundingClientRect();
          return {
            left: (left - offsetLeft) / width,
            right: (right - offsetLeft) / width,
            middle: ((top + bottom) / 2 - offsetTop) / height,
          };
        });
      },
      FRAME,
      control('close'),
    );
    expect(frame).toEqual({
      left: expect.closeTo(0),
      right: expect.closeTo(1),
      middle: expect.closeTo(0.5),
    });
    // 44 px on the screen, and 6 px from its corner.
    expect([close.left * 390, close.right * 390, close.middle * 700].map(Math.round)).toEqual([
      340, 384, 28,
    ]);
  }

  async function visitOnPhone(markup) {
    await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
    await visitGallery(markup, {
      options,
      head: '<meta name="viewport" content="width=device-width, initial-scale=1">',
    });
  }

  chromiumTest('fits a page that one wide box overflows', async () => {
    await visitOnPhone(`${photo('a')}<div style="width: 900px; height: 2000px"></div>`);
    await expectAllInSight();
  });

  chromiumTest('shows a small file at its own size on a page that is shrunk to half', async () => {
    await page.tab.setViewport({ width: 390, height: 700, isMobile: true, hasTouch: true });
    await visitGallery(`<img src="${picture('300x200')}">`, {
      options,
      head: '<meta name="viewport" content="width=780">',
    });
    await page.run(() => $('img').click());
    const [, , width] = (await shown()).box;
    expect(width * (await page.run(() => visualViewport.scale))).toBeCloseTo(300, 0);
  });

  chromiumTest('fits a page that is pinched to twice its size', async () => {
    await visitOnPhone(`<p style="margin: 400px 0 0 200px">${photo('a')}</p>`);
    const session = await page.tab.createCDPSession();
    await session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    onTestFinished(() => session.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
    await page.run(() => $('#a img').scrollIntoView({ block: 'center', inline: 'center' }));
    expect(await page.run(() => visualViewport.offsetLeft)).toBeGreaterThan(50);
    await expectAllInSight();
  });
});

describe('a page that lies still behind it', () => {
  async function openOverStillPage() {
    await visitGallery(
      `${photo('a')}<p id="news" aria-live="polite"></p><button id="behind">Behind</button>`,
      { options },
    );
    await page.click('#a');
    await shown();
  }
  const isInert = (selector) => page.run((selector) => !!$(selector).closest('[inert]'), selector);

  test('is inert but for its live regions', async () => {
    await openOverStillPage();
    expect([await isInert('#behind'), await isInert('#news')]).toEqual([true, false]);
  });

  test('has its popups lifted and its additions covered once it stirs', async () => {
    await openOverStillPage();
    await page.run(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        `<div id="toast" role="status" style="position: fixed; top: 90px; z-index: 9; background: white">Saved</div>
        <a id="more" href="/more">More</a>`,
      ),
    );
    await page.until(() => probe.isOnTop('#toast') && probe.isInert('#more'));
    expect([await isInert('#behind'), await isInert('#toast')]).toEqual([true, false]);
  });

  test('shows an alert that is the first change behind it', async () => {
    const alert =
      '<p id="alert" hidden style="position: fixed; top: 90px; background: white">No</p>';
    await visitGallery(photos('a', 'b') + alert, { options });
    await page.click('#a');
    await shown();
    await page.run(() => void ($('#alert').hidden = false));
    await page.until(() => probe.isOnTop('#alert'));
    expect(await isInert('#alert')).toBe(false);
  });
});

test('is not reached by a page’s rules for its own popovers', async () => {
  const css = `[popover]:popover-open { border: 9px solid; color: red; opacity: .5; pointer-events: none }
    [popover] { animation: enter 60s } @keyframes enter { from { opacity: 0 } }`;
  await visitGallery(photos('a', 'b'), { options, css });
  await page.click('#a');
  await shown();
  const look = await page.run((viewer) => {
    const { borderTopWidth, color, opacity, pointerEvents } = getComputedStyle($(viewer));
    return [borderTopWidth, color, opacity, pointerEvents];
  }, VIEWER);
  expect(look).toEqual(['0px', 'rgb(255, 255, 255)', '1', 'auto']);
});

test('plays an animation that the page gives to the viewer itself', async () => {
  const css = `${VIEWER} { animation: own 60s } @keyframes own { from { color: red } }`;
  await visitGallery(photo('a'), { options, css });
  await page.click('#a');
  await isOpen();
  const names = (viewer) =>
    $(viewer)
      .getAnimations()
      .flatMap(({ animationName }) => animationName ?? []);
  expect(await page.run(names, VIEWER)).toEqual(['own']);
});

test('keeps Escape from a dialog that has captured keys on the window since before the viewer loaded', async () => {
  await visit(`<div role="dialog"><input value="typed">${photo('a')}</div>`, { script: 'gallery' });
  await page.run(() => {
    const dialog = $('[role=dialog]');
    addEventListener('keydown', ({ key }) => key === 'Escape' && dialog.remove(), true);
    lib.lightbox(dialog, { duration: 0 });
  });
  await page.click('#a');
  await isOpen();
  await page.press('Escape');
  await isClosed();
  expect(await page.run(() => $('input')?.value)).toBe('typed');
});
