import { describe, expect, test } from 'vitest';
import { page, visit, visitTarget } from '../support/browser.js';

const PAGE = `<button id="outside" onclick="this.textContent = 'Clicked'">Outside</button>
  <main><div id="target" style="width: 50%; height: 30px"><button>Inside</button></div><p id="one">One</p><p id="two">Two</p></main>
  <div style="height: 3000px"></div>`;

test.each([
  ['the target is removed', () => $('#target').remove()],
  ['an ancestor is removed', () => $('main').remove()],
  ['an ancestor is hidden', () => void ($('main').hidden = true)],
  ['a route change replaces the content', () => $('main').replaceChildren('Another route')],
])('gives the page back when %s', async (_, change) => {
  await visitTarget(PAGE);
  await page.run(() => fp.open());
  await page.run(change);
  await page.until(() => fp.phase === 'closed');
  expect(
    await page.run(
      () => probe.all('[inert],[data-fullpage-placeholder],[data-fullpage-button]').length,
    ),
  ).toBe(0);
  await page.click('#outside');
  expect(await page.run(() => $('#outside').textContent)).toBe('Clicked');
  await page.wheel([500, 300], 300);
  await page.until(() => scrollY > 50);
});

test('lets the app focus the page in the task that closes it', async () => {
  await visitTarget(PAGE);
  const focused = await page.run(async () => {
    await fp.open();
    const closed = fp.close();
    $('#outside').focus();
    return [probe.focus(), await closed.then(probe.focus)];
  });
  expect(focused).toEqual(['outside', 'outside']);
});

test('stays open when the app rewrites class and style, and keeps the change', async () => {
  await visitTarget(PAGE);
  const result = await page.run(async () => {
    const target = $('#target');
    await fp.open();
    target.className = 'new';
    target.style.cssText = 'width: 200px; height: 90px';
    await probe.frame();
    const covers = probe.covers(target);
    const closed = fp.close();
    probe.seek(0.9999);
    const heading = probe.visibleBox(target).slice(2);
    probe.flight().forEach((animation) => animation.finish());
    await closed;
    return [covers, heading, target.className, target.style.cssText];
  });
  expect(result).toEqual([true, [200, 90], 'new', 'width: 200px; height: 90px;']);
});

/** Closes, and gives the box that the motion ended on and the box that the element then has. */
const land = () =>
  page.run(async () => {
    const closed = fp.close();
    probe.seek(0.9999);
    const heading = probe.visibleBox('#target');
    probe.flight().forEach((animation) => animation.finish());
    await closed;
    return [heading, probe.box('#target')];
  });

test('stays open when the app moves it, and closes into the new place', async () => {
  await visitTarget(PAGE);
  const open = await page.run(async () => {
    await fp.open();
    $('#two').after($('#target'));
    await probe.frame();
    return [
      fp.phase,
      probe.covers('#target'),
      probe.isOnTop('#target'),
      probe.isInert('#one'),
      probe.focus(),
    ];
  });
  expect(open).toEqual(['open', true, true, true, 'target']);
  const [heading, box] = await land();
  expect(heading).toEqual(box);
  expect(await page.run(() => [...$('main').children].map(({ id }) => id))).toEqual([
    'one',
    'two',
    'target',
  ]);
});

test('follows a resized window, and returns to its new box', async () => {
  await visitTarget(PAGE);
  await page.run(() => fp.open());
  await page.resize(700, 500);
  await page.until(() => innerWidth === 700 && probe.covers('#target'));
  await page.run(() => probe.steady());
  const [heading, box] = await land();
  // The box is 334.5 px wide beside a scrollbar, and may be rounded either way.
  heading.forEach((side, index) => expect(Math.abs(side - box[index])).toBeLessThanOrEqual(1));
  expect(box[2]).toBeLessThan(350);
});

test('changes options in flight and while open without restarting', async () => {
  await visitTarget(PAGE);
  const result = await page.run(async () => {
    const phases = probe.record('#target');
    const opened = fp.open();
    const [animation] = probe.flight();
    fp.update({ duration: 10, label: 'Early' });
    const isSame = probe.flight()[0] === animation;
    await opened;
    fp.update({ label: 'Late', exitButton: false, lockScroll: false });
    return [
      isSame,
      phases,
      $('#target').getAttribute('aria-label'),
      !!$('[data-fullpage-button],[data-fullpage-lock]'),
    ];
  });
  expect(result).toEqual([true, ['opening', 'open'], 'Late', false]);
});

test.each(['onchange', 'effect', 'origin'])(
  'does not leave the page locked when %s throws',
  async (option) => {
    await visitTarget(PAGE);
    const result = await page.run(async (option) => {
      const changed = probe.remember();
      fp.update({
        [option]() {
          throw new Error('From the app');
        },
      });
      await fp.open();
      const covers = probe.covers('#target');
      await fp.close();
      return [covers, changed(), probe.errors.splice(0).length > 0];
    }, option);
    expect(result).toEqual([true, [], true]);
  },
);

describe('bad input', () => {
  test.each([
    ['a null target', () => lib.createFullpage(null), 'the target must be an element'],
    ['the body', () => lib.createFullpage(document.body), 'an element inside <body>'],
    ['a second controller', () => lib.createFullpage($('#target')), 'has no controller yet'],
    ['an unknown option', () => lib.createFullpage($('#one'), { durration: 1 }), "not 'durration'"],
    [
      'a negative duration',
      () => lib.createFullpage($('#one'), { trigger: 'click', duration: -1 }),
      '"duration" must be a number from 0 to 3600000',
    ],
    [
      'an easing that is none',
      () => fp.update({ trigger: 'click', easing: 'bouncy' }),
      '"easing" must be a CSS easing',
    ],
    ['a broken selector', () => fp.update({ container: '##' }), '"container" must be'],
    [
      'an effect that was not called',
      () => fp.update({ effect: lib.morph }),
      '"effect" must be an effect, such as morph()',
    ],
  ])('%s gets a TypeError, and the page is untouched', async (_, action, message) => {
    await visitTarget(PAGE);
    await page.run(() => void (window.changed = probe.remember()));
    await expect(page.run(action)).rejects.toThrow(/TypeError/);
    await expect(page.run(action)).rejects.toThrow(message);
    expect(await page.run(() => changed())).toEqual([]);
  });

  test('a detached target reports it, and opens once it is attached', async () => {
    await visit(PAGE);
    const heard = await page.run(async () => {
      const element = document.createElement('div');
      const heard = probe.record(element);
      const controller = lib.createFullpage(element);
      await controller.open();
      document.body.append(element);
      await controller.open();
      return heard;
    });
    expect(heard).toEqual(['error detached', 'opening', 'open']);
  });
});
