// What `fill` takes back once it has looked, and what else it fills. Widgets here are a few lines each.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { HEIGHT, page, server, visitTarget, WIDTH } from '../support/browser.js';
import { card, CARD_STYLES } from '../support/cards.js';
import { inRoot, root } from '../support/paths.js';

const RULES = '<script src="/fill-rules.js"></script>';

const visitCard = (markup, { css = '', ...settings } = {}) =>
  visitTarget(markup, { css: CARD_STYLES + css, head: RULES, ...settings });

async function open() {
  await page.run(async () => {
    await fillRules.comesToRest($('#target'), 2);
    window.brokenRules = fillRules.note($('#target'));
    await fp.open();
  });
}

const expectRulesKept = () =>
  expect
    .poll(() => page.run(() => fillRules.comesToRest($('#target'), 5).then(brokenRules)), {
      timeout: 15_000,
    })
    .toEqual([]);

const boxOf = (selector) => page.run((selector) => probe.box(selector), selector);

describe('keeps the ratio of', () => {
  test.each([
    [
      'a picture under a heading',
      '<img id="part" width="380" src="/picture/1600x1200-0.png">',
      4 / 3,
    ],
    [
      'a picture in a link',
      '<a href="#"><img id="part" width="380" height="190" src="/picture/1600x800-0.png"></a>',
      2,
    ],
    [
      'an SVG with a viewBox',
      '<svg id="part" viewBox="0 0 30 20" width="300" height="200"><rect width="30" height="20"/></svg>',
      3 / 2,
    ],
    [
      'an SVG that was drawn once for its parent’s width',
      '<svg id="part" viewBox="0 0 388 300" width="388" height="300"><rect width="388" height="300"/></svg>',
      388 / 300,
    ],
    [
      'a box with one',
      '<div id="part" style="aspect-ratio: 1; display: grid; place-items: center">1</div>',
      1,
    ],
    [
      'a canvas that CSS scales',
      '<canvas id="part" width="600" height="400" style="width: 100%"></canvas>',
      3 / 2,
    ],
    [
      'a canvas that fills a box and never redraws',
      '<div style="height: 194px"><canvas id="part" width="388" height="194" style="display: block; width: 100%; height: 100%"></canvas></div>',
      2,
    ],
  ])('%s, and centres it', async (_, markup, ratio) => {
    await visitCard(card(markup));
    const closed = await boxOf('#part');
    await open();
    await page.until((ratio) => {
      const [, , width, height] = probe.box('#part');
      return height > 450 && Math.abs(width / height / ratio - 1) < 0.01;
    }, ratio);
    await expectRulesKept();
    const [left, , width] = await boxOf('#part');
    expect(Math.abs(left + width / 2 - WIDTH / 2)).toBeLessThanOrEqual(2);
    await page.run(() => fp.close());
    expect(await boxOf('#part')).toEqual(closed);
  });
});

test('keeps what lies over a picture in its place', async () => {
  await visitCard(
    card(`<div style="position: relative"><img style="display: block; width: 100%" src="/picture/1600x1600-0.png">
      <b style="position: absolute; left: 25%; top: 25%">Pin</b></div>`),
  );
  await open();
  await expectRulesKept();
  const [[left, top, width, height], pin] = [await boxOf('img'), await boxOf('b')];
  expect(height).toBeGreaterThan(500);
  expect(Math.hypot(pin[0] - left - width / 4, pin[1] - top - height / 4)).toBeLessThan(2);
});

test('does not blow up a small picture', async () => {
  await visitCard(card('<img src="/picture/160x160-0.png">', 'width: 200px'));
  await open();
  expect((await boxOf('img')).slice(2)).toEqual([320, 320]);
});

test.each([
  ['fills a box of bars that are sized in percent', '<i style="flex: 1; height: 80%"></i>', true],
  ['leaves a box of prose at its height', '<p style="align-self: start">Text</p>', false],
])('%s', async (_, content, grows) => {
  await visitCard(
    card(`<div id="part" style="display: flex; align-items: end; height: 200px">${content}</div>`),
  );
  await open();
  expect((await boxOf('#part'))[3] > 500).toBe(grows);
});

test('fits a frame that has its ratio from padding', async () => {
  await visitCard(card('<div id="part"><iframe></iframe></div>'), {
    css: `#part { position: relative } #part::before { content: ''; display: block; padding-top: 75% }
      iframe { position: absolute; inset: 0; width: 100%; height: 100%; border: 0 }`,
  });
  await open();
  await expectRulesKept();
  expect((await boxOf('iframe'))[3]).toBeGreaterThan(500);
});

describe('a widget that will not follow', () => {
  const FIXED = card(
    '<div id="box"><canvas width="380" height="200"></canvas></div><p>Caption</p>',
  );

  test.each([
    ['a canvas of fixed size', FIXED],
    [
      'an SVG whose marks stay put',
      card(
        '<div id="box"><svg width="100%" height="200"><rect width="380" height="200"/></svg></div><p>Caption</p>',
      ),
    ],
  ])('keeps its size and its caption: %s', async (_, markup) => {
    await visitCard(markup);
    const [, , , height] = await boxOf('#box');
    await open();
    await page.until((height) => probe.box('#box')[3] === height, height);
    await expectRulesKept();
  });

  test('is named once in a development build, and costs a production build nothing', async () => {
    const build = (mode) => {
      const output = inRoot('.cache', `core-${mode}`);
      execFileSync(process.execPath, ['tests/fixtures/build-core.js', output], {
        cwd: root,
        env: { ...process.env, NODE_ENV: mode },
      });
      return readFileSync(`${output}/core.js`, 'utf8');
    };
    expect(build('production')).not.toContain('did not grow');

    server.put('/development.js', build('development'));
    await visitCard(FIXED, { script: 'development' });
    const [, , , height] = await boxOf('#box');
    for (let opening = 0; opening < 2; opening++) {
      await open();
      await page.until((height) => probe.box('#box')[3] === height, height);
      await page.run(() => fp.close());
    }
    const messages = await page.run(() => probe.errors.splice(0));
    expect(messages).toEqual([expect.stringMatching(/<canvas> in section#target .*fill: 'zoom'/)]);
  });
});

test('a widget that waits, and then replaces its drawing, fills and comes to rest', async () => {
  await visitCard(card('<div id="box" style="height: 200px"><div id="host"></div></div>'));
  await page.run(() => {
    const draw = () => {
      const size = { width: $('#box').clientWidth, height: $('#box').clientHeight };
      const canvas = Object.assign(document.createElement('canvas'), size);
      canvas.style.display = 'block';
      $('#host').replaceChildren(canvas);
    };
    let timer;
    draw();
    addEventListener('resize', () => (clearTimeout(timer), (timer = setTimeout(draw, 300))));
  });
  await open();
  await page.until(() => $('canvas').height > 500);
  expect(await page.run(() => fillRules.comesToRest($('#target'), 60))).toBe(true);
  expect(await page.run(() => $('canvas').height)).toBe((await boxOf('#box'))[3]);
  await expectRulesKept();
});

test.each(['auto', false])(
  'a widget that measures itself in flight is right at rest, with fill: %s',
  async (fill) => {
    await visitCard(
      card(
        '<div id="box" style="height: 200px"><canvas style="position: absolute"></canvas></div>',
      ),
      {
        options: { fill },
      },
    );
    const wasTooSmall = await page.run(async () => {
      const opening = fp.open();
      await probe.scrub(0.55);
      await probe.scrub(0.55);
      new ResizeObserver(() => {
        const { width, height } = $('#box').getBoundingClientRect();
        Object.assign($('canvas'), { width: Math.round(width), height: Math.round(height) });
      }).observe($('#box'));
      await probe.scrub(0.55);
      const isSmall = $('canvas').width < $('#box').clientWidth - 20;
      for (const animation of probe.flight()) animation.finish();
      return opening.then(() => isSmall);
    });
    expect(wasTooSmall).toBe(true);
    await page.until(
      () =>
        $('canvas').width === $('#box').clientWidth &&
        $('canvas').height === $('#box').clientHeight,
    );
    await page.until(() => $('#target').getBoundingClientRect().width === innerWidth);
  },
);

test.each([
  ['under a toolbar', '<p>Tools</p>'],
  ['alone', ''],
])('the end of a frame that is as tall as its content can be read, %s', async (_, toolbar) => {
  const content = "<body style='margin: 0; overflow: hidden'><div style='height: 1000px'></div>";
  await visitCard(
    `<div id="target">${toolbar}<iframe style="display: block; width: 100%; height: 1000px; border: 0" srcdoc="${content}"></iframe></div>`,
  );
  await page.until(() => $('iframe').contentDocument.querySelector('div'));
  await open();
  expect((await boxOf('iframe'))[3]).toBe(1000);
  await page.run(() => void ($('#target').scrollTop = 1e4));
  const [, top, , height] = await boxOf('iframe');
  expect(top + height).toBeLessThanOrEqual(HEIGHT + 1);
});

test('sticky bars forget the site’s header, and keep their order', async () => {
  await visitCard(
    `<div id="target" style="margin-top: 100px; padding: 16px"><nav style="position: sticky; top: 64px; height: 40px">Tools</nav>
      <table><thead style="position: sticky; top: 104px"><tr><th>Name</th></tr></thead>${'<tr><td>A row</td></tr>'.repeat(90)}</table></div>`,
  );
  await open();
  expect((await boxOf('nav'))[1]).toBe(16);
  await page.run(() => void ($('#target').scrollTop = 500));
  expect([(await boxOf('nav'))[1], (await boxOf('thead'))[1]]).toEqual([0, 40]);
  await page.run(() => fp.close());
  expect(await page.run(() => getComputedStyle($('nav')).top)).toBe('64px');
});

test('the page’s own padding for the open element is kept', async () => {
  const css = 'section[data-fullpage-box] { padding: 1rem }';
  await visitCard('<section id="target"><nav>Tools</nav><p>Text</p></section>', { css });
  await open();
  expect((await boxOf('nav')).slice(0, 2)).toEqual([16, 16]);
});

test('rests while a wrapper is empty, and looks at the drawing that comes back', async () => {
  await visitCard(
    card(
      '<div id="box" style="height: 200px"><canvas style="width: 100%; height: 100%"></canvas></div>',
    ),
  );
  await open();
  const layouts = await page.run(async () => {
    $('canvas').remove();
    await probe.steady();
    let count = 0;
    new MutationObserver(() => count++).observe($('#target'), { attributes: true });
    await probe.steady();
    return count;
  });
  expect(layouts).toBe(0);
  await page.run(
    () =>
      void ($('#box').innerHTML =
        '<canvas style="max-height: 200px; width: 100%; height: 100%"></canvas>'),
  );
  await page.until(() => probe.box('canvas')[3] > 500);
});

test('opens a form that has a field named children', async () => {
  await visitCard(card('<form><p><input name="adults"></p><p><input name="children"></p></form>'));
  await open();
  expect(await page.run(() => probe.covers('#target'))).toBe(true);
});
