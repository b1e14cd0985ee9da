import { describe, expect, test } from 'vitest';
import { HEIGHT, page, visit, visitComponent, WIDTH } from '../support/browser.js';
import { button, card, CARDS, openCard, openIds, shows, visitGroup } from '../support/group.js';

describe('stepping', () => {
  test('goes round in document order, with true events, and leaves the page as it was', async () => {
    await visitGroup();
    await page.run(() => void (window.changed = probe.remember()));
    await openCard('a');
    await page.click(button('next'));
    expect(await page.run(() => [heard.splice(0).slice(2), counter(), probe.covers('#b')])).toEqual(
      [['a closing', 'a closed', 'b opening', 'b open'], '2 of 3', true],
    );
    const seen = await page.run(async () => {
      const seen = [];
      for (const way of ['next', 'next', 'previous']) {
        await cards.a[way]();
        seen.push(`${showing()}: ${$('[role=status]').textContent}`);
      }
      return seen;
    });
    expect(seen).toEqual(['c: Card c, 3 of 3', 'a: Card a, 1 of 3', 'c: Card c, 3 of 3']);
    await page.press('Escape');
    await shows('');
    expect(await page.run(() => probe.focus())).toBe('c');
    expect(await page.run(() => (document.activeElement.blur(), changed()))).toEqual([]);
  });

  test('the controls cover no content, are reached by Tab, and keep focus', async () => {
    await visitGroup(card('a', '<p id="end" style="margin: 900px 0 0">End</p>') + card('b'), {
      css: '.card { border: 0 !important }',
      options: { labels: { next: 'Weiter', counter: '<b>{index}</b>/{count}' } },
    });
    await openCard('a');
    const [end, bar] = await page.run(() => {
      $('#a').scrollTop = 9999;
      return [probe.box('#end'), probe.box('[data-fullpage-group=bar]')];
    });
    expect(end[1] + end[3]).toBeLessThanOrEqual(bar[1]);
    expect(bar[1] + bar[3]).toBeLessThanOrEqual(HEIGHT);
    const stops = [];
    for (let turn = 0; turn < 3; turn++) {
      await page.press('Tab');
      stops.push(await page.run(() => probe.focus()));
    }
    expect(stops).toEqual(['exit', 'previous', 'next']);
    await page.press('Enter');
    expect(await page.run(() => [showing(), document.activeElement.ariaLabel, counter()])).toEqual([
      'b',
      'Weiter',
      '<b>2</b>/2',
    ]);
  });

  test('skips hidden members and other groups, and follows members that come and go', async () => {
    await visitGroup(
      card('a') +
        `<div hidden>${card('b')}</div>` +
        card('c', '', 'style="visibility: hidden"') +
        card('other') +
        card('d', card('inner')),
    );
    await page.run(() => cards.other.update({ group: 'another' }));
    await openCard('a');
    expect(await page.run(async () => (await cards.a.next(), [showing(), counter()]))).toEqual([
      'd',
      '2 of 2',
    ]);
    await page.run(() => void ($('#b').parentElement.hidden = false));
    await page.until(() => counter() === '3 of 3');
    await page.run(() => {
      document.body.insertAdjacentHTML('afterbegin', '<div id="first">New</div>');
      join($('#first'));
    });
    await page.until(() => counter() === '4 of 4');
    await page.run(() => $('#d').remove());
    await shows('first');
    await page.run(() => [cards.a, cards.b].forEach((card) => card.destroy()));
    await page.until(() => !counter());
    expect(await page.run(async () => (await cards.first.next(), showing()))).toBe('first');
  });

  test('keeps the order across shadow roots, and stays inside a modal dialog', async () => {
    const inShadow = (id) => `<div><template shadowrootmode="open">${card(id)}</template></div>`;
    await visitGroup(`${card('out')}<dialog>${inShadow('a')}${card('b')}${inShadow('c')}</dialog>`);
    await page.run(() => $('dialog').showModal());
    await openCard('a');
    const seen = [];
    for (let turn = 0; turn < 3; turn++) {
      await page.click(button('next'));
      seen.push(await openIds());
    }
    expect(seen).toEqual(['b', 'c', 'a']);
  });

  test.each([
    ['Escape', false],
    ['Escape', true],
    ['Back', true],
  ])('%s lands on the current card, in sight and focused; history: %s', async (way, hasEntry) => {
    const far = card('b', '<button id="toggle" data-fullpage-toggle>Toggle</button>');
    await visitGroup(`${card('a')}<p style="height: 3000px"></p>${far}<p style="height: 900px">`, {
      options: { history: hasEntry, duration: 30 },
    });
    await openCard('a');
    await page.until((hasEntry) => !hasEntry || history.state, hasEntry);
    await page.press('PageDown');
    await shows('b');
    // The page's scroll handlers are not to show anything meanwhile.
    expect(await page.run(() => scrollY)).toBe(0);
    await (way === 'Back' ? page.run(() => history.back()) : page.press(way));
    await shows('');
    await page.until(() => !history.state);
    await page.run(() => probe.steady());
    expect(await page.run(() => [probe.isOnTop('#b'), probe.focus()])).toEqual([true, 'toggle']);
  });

  test('the next card is filled above the controls, and resized once', async () => {
    const plot = '<div id="plot" style="height: 200px; overflow: auto"><p style="height: 2000px">';
    await visitGroup(card('a') + card('b', `${plot}</div>`), { css: '#b { height: auto }' });
    await openCard('a');
    const [heights, bottom] = await page.run(async () => {
      const heights = new Set();
      const note = () => cards.b.isOpen && heights.add($('#plot').offsetHeight);
      new ResizeObserver(note).observe($('#plot'));
      await cards.a.next();
      await probe.steady();
      return [heights.size, $('#plot').getBoundingClientRect().bottom];
    });
    expect(heights).toBe(1);
    expect(bottom).toBeCloseTo(HEIGHT - 56 - 24, -1);
  });

  test('in a container, the controls stay inside it and the page keeps its focus', async () => {
    await visitGroup(`<input id="search"><main style="height: 500px">${CARDS}</main>`, {
      css: 'main { margin: 0 100px; overflow: auto }',
      options: { container: 'main', duration: 30 },
    });
    await openCard('a');
    await page.click('#search');
    await page.press('PageDown');
    await page.run(() => cards.a.next());
    const [focus, area, ...boxes] = await page.run(() => [
      probe.focus(),
      ...['main', '#b', '[data-fullpage-group=root]'].map(probe.box),
    ]);
    expect([focus, boxes]).toEqual(['search', [area, area]]);
  });

  test('members share a docked companion, which keeps focus', async () => {
    const nav = '<nav data-fullpage-dock="start" style="width: 200px"><button id="on">On</button>';
    await visitGroup(`${nav}</nav>${CARDS}`, { options: { companions: 'nav', duration: 30 } });
    await openCard('a');
    await page.run(() => ($('#on').focus(), cards.a.next()));
    expect(await page.run(() => probe.focus())).toBe('on');
    const area = [200, 0, WIDTH - 200, HEIGHT];
    expect(
      await page.run(() => ['nav', '#b', '[data-fullpage-group=root]'].map(probe.box)),
    ).toEqual([[0, 0, 200, HEIGHT], area, area]);
  });
});

describe('a step in motion', () => {
  const finish = () => page.run(() => probe.flight().forEach((animation) => animation.finish()));

  async function expectPageToBeCovered() {
    await page.run(() => probe.seek(0.25));
    const pixel = await page.pixels();
    for (const x of [3, WIDTH / 2, WIDTH - 3]) expect(pixel(x, 400)).toEqual([255, 255, 255]);
    expect(
      await page.run(() => [probe.isInert('#c'), getComputedStyle($('html')).overflow]),
    ).toEqual([true, 'hidden']);
  }

  test.each([
    ['ltr', 1, '.card { box-shadow: none !important }'],
    ['rtl', -1, 'body { background: #fff } .card { background: none } #c { background: #f0f }'],
  ])('slides in at full size, and never shows the page: %s', async (dir, side, css) => {
    await visitGroup(CARDS, { html: `dir="${dir}"`, css });
    await openCard('a');
    await page.run(() => updateAll({ duration: 60_000 }));
    await page.press(dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft');
    await expectPageToBeCovered();
    await finish();
    await page.until(() => showing() === 'b');
    await expectPageToBeCovered();
    const [x, ...rest] = await page.run(() => probe.box('#b'));
    expect([Math.sign(x), ...rest]).toEqual([side, 0, WIDTH, HEIGHT]);
    await finish();
    await shows('b');
  });

  test('is overtaken by later steps, and by closing on either side of the change', async () => {
    await visitGroup();
    await openCard('a');
    expect(
      await page.run(async () => {
        updateAll({ duration: 60 });
        await Promise.all([1, 2, 3, 4, 5].map(() => cards.a.next()));
        return [showing(), probe.covers('#c')];
      }),
    ).toEqual(['c', true]);

    await page.run(() => updateAll({ duration: { open: 60_000, close: 30 } }));
    for (const [keys, last] of [
      [['PageDown'], 'c'],
      [['PageDown', 'PageDown'], 'b'],
    ]) {
      await page.run(() => void cards.c.open());
      await finish();
      await page.press(...keys, 'Escape');
      await shows('');
      expect(await page.run(() => [heard.at(-1), !$('[data-fullpage-group],[inert]')])).toEqual([
        `${last} closed`,
        true,
      ]);
    }
  });
});

describe('the browser around it', () => {
  test('real fullscreen is kept, and left on closing', async () => {
    await visitGroup(CARDS, { options: { trigger: 'click' } });
    await page.run(() => cards.a.update({ native: true }));
    await page.click('#a');
    await page.until(() => cards.a.isNative && cards.a.phase === 'open');
    expect(
      await page.run(async () => {
        await probe.steady();
        let changes = 0;
        document.addEventListener('fullscreenchange', () => changes++);
        await cards.a.next();
        await cards.b.next();
        await probe.steady();
        return [changes, cards.a.isNative, cards.c.isNative, probe.covers('#c')];
      }),
    ).toEqual([0, false, true, true]);
    await page.run(() => cards.c.close());
    await page.until(() => !document.fullscreenElement);
  });

  test('the history gains no entry, a deep link follows, and Back closes in mid-step', async () => {
    await visitGroup();
    await page.run(() => {
      for (const [value, card] of Object.entries(cards))
        card.update({ history: lib.browserHistory({ param: 'card', value }) });
    });
    await openCard('a');
    await page.until(() => location.search === '?card=a');
    const length = await page.run(() => history.length);
    await page.press('PageDown', 'PageDown');
    await page.until(() => location.search === '?card=c');
    expect(await page.run(() => [showing(), history.length])).toEqual(['c', length]);
    await page.run(() => {
      updateAll({ duration: { open: 60_000, close: 0 } });
      cards.c.next();
      history.back();
    });
    await shows('');
    expect(await page.run(() => location.search)).toBe('');
  });
});

describe('the bindings', () => {
  test('the component, the action and the state class stay true', async () => {
    await visitComponent('Group');
    await page.run(() => app.present());
    await page.until(() => $('[data-fullpage-button=next]'));
    const read = () =>
      page.run(() => [app.read(), `${probe.all('[data-fullpage]').map((it) => it.id)}`]);
    await page.press('ArrowRight');
    expect(await read()).toEqual([{ component: false, action: true, state: false }, 'action']);
    await page.run(async () => {
      for (let turn = 0; turn < 30; turn++) await app.panel.next();
    });
    expect(await read()).toEqual([{ component: false, action: true, state: false }, 'action']);
    await page.run(() => app.dropAction());
    expect(await read()).toMatchObject([{ component: false, state: true }, 'state']);
    await page.run(() => app.panel.previous());
    expect(await read()).toMatchObject([{ component: true, state: false }, 'component']);
  });

  test('<full-page> takes the options as attributes', async () => {
    const element = (id) =>
      `<full-page id="${id}" group="all" slideshow="60000" keep-awake duration="0">${id}</full-page>`;
    await visit(element('a') + element('b'), {
      script: '',
      head: '<script src="/full-page.js"></script>',
    });
    expect(
      await page.run(async () => {
        await $('#a').open();
        await $('#a').next();
        const seen = [$('#a').phase, $('#b').phase, !!$('[data-fullpage-button=play]')];
        await $('#b').close();
        return [...seen, document.activeElement === $('#b [data-fullpage-opener]')];
      }),
    ).toEqual(['closed', 'open', true, true]);
  });

  test('wrong values get a TypeError, and a page with no group fetches none of its code', async () => {
    await visit(CARDS);
    const [errors, fetched] = await page.run(async () => {
      const wrong = [{ group: 1 }, { slideshow: 0 }, { slideshow: '5' }, { keepAwake: 1 }];
      const errors = wrong.map((options) => {
        try {
          lib.createFullpage($('#a'), options);
        } catch ({ name, message }) {
          return `${name} ${message.match(/".*"/)}`;
        }
      });
      const isFetched = () =>
        performance.getEntriesByType('resource').some(({ name }) => /group|wake/.test(name));
      const plain = lib.createFullpage($('#a'), { duration: 0 });
      await plain.open();
      await plain.next();
      const before = isFetched();
      await plain.close();
      const [member] = ['#b', '#c'].map((id) =>
        lib.createFullpage($(id), { group: 'all', duration: 0 }),
      );
      await member.open();
      const hasButton = !!$('[data-fullpage-button=next]');
      await probe.frame();
      return [errors, [before, isFetched(), hasButton]];
    });
    expect(errors).toEqual(
      ['group', 'slideshow', 'slideshow', 'keepAwake'].map((name) => `TypeError "${name}"`),
    );
    expect(fetched).toEqual([false, true, true]);
  });
});
