// Looks at the screen itself, in a real window, while the page's thread is blocked.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { engine, HEIGHT, publish, WIDTH } from '../support/browser.js';
import { launchPage } from '../support/page.js';
import { openScreen } from '../support/screen.js';

const CSS = `
  body { margin: 0 }
  .card { position: absolute; left: 200px; top: 200px; width: 600px; height: 260px }
  .green { background: #0f0; border: 1px solid #0d0; border-radius: 12px; box-shadow: 0 2px 9px #0005 }
  img { display: block; object-fit: cover; border-radius: 12px }`;
const CARD = '<div id="target" class="card green">Text</div>';
const GREEN_FILE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="1500" height="1000"><rect width="1500" height="1000" fill="lime"/></svg>')}`;
const PICTURE = `<img id="target" class="card" style="width: 300px" src="${GREEN_FILE}">`;
const LINKS = `<div id="gallery"><a href="${GREEN_FILE}" data-lightbox-type="image">${PICTURE}</a>
  <a href="/icon.svg"><img src="/icon.svg" width="30"></a></div>`;

/** Long enough for several looks at any one part of the way. */
const DURATION = 12_000;
const BLOCK = 800;
/** Frames that were made before the block may take this long to show. */
const LATENCY = 300;
const MOST_BLOCKS = 5;

let screen;
let page;

beforeAll(async () => {
  screen = await openScreen(WIDTH, HEIGHT + 100);
  page = await launchPage(engine, { screen });
  if (engine === 'webkit') await page.resize(WIDTH - 20, HEIGHT - 40);
});

afterAll(() => page?.close().finally(screen.close));

async function visit(body, options, effect) {
  await page.goto(publish(body, { css: CSS }));
  await page.until(() => window.lib && [...document.images].every(({ complete }) => complete));
  await page.run(
    async (options, effect) => {
      // Twice, since a fade goes back to where the layout changed.
      window.skipTo = async (share) => {
        for (let frame = 0; frame < 4; frame++, await probe.frame()) {
          for (const animation of frame % 2 ? [] : probe.flight())
            animation.currentTime = animation.effect.getTiming().duration * share;
        }
      };
      window.land = (motion) => (probe.flight().forEach((it) => it.finish()), motion);
      if ($('#gallery')) return void lib.lightbox($('#gallery'), options);
      window.fp = lib.createFullpage($('#target'), options);
      if (effect) fp.update({ effect: lib[effect[0]](effect[1]) });
      // What an option fetches is there by the second time.
      await land(fp.open());
      await land(fp.close());
    },
    { duration: DURATION, ...options },
    effect,
  );
}

/** The most places that the green on the screen takes within one block. A slow machine gets more blocks. */
async function placesWhileBlocked(share, blocks = MOST_BLOCKS) {
  let most = 0;
  for (let block = 0; block < blocks && most < 3; block++) {
    if (share) await page.run((share) => skipTo(share), share);
    const sightings = [];
    const timer = setInterval(() => sightings.push([`${screen.greenEdges(400)}`, Date.now()]), 20);
    const start = await page.run((time) => {
      const start = Date.now();
      while (Date.now() < start + time);
      return start;
    }, BLOCK);
    clearInterval(timer);
    const during = sightings.filter(([, time]) => time > start + LATENCY && time < start + BLOCK);
    most = Math.max(most, new Set(during.map(([place]) => place)).size);
  }
  return most;
}

const expectMotion = async (share) =>
  expect(await placesWhileBlocked(share)).toBeGreaterThanOrEqual(3);
const call = (method) => page.run((method) => (fp[method](), probe.frame()), method);

test('the surface moves: opening, before and after the layout changes, turned round, and closing', async () => {
  await visit(CARD);
  await call('open');
  await expectMotion(0.2);
  await expectMotion(0.6);
  await call('close');
  await expectMotion();
  await page.run(() => land(fp.open()));
  await call('close');
  await expectMotion(0.3);
});

test('a motion that the page’s thread draws is seen to stand still', async () => {
  await visit(CARD, {}, ['resize']);
  await call('open');
  expect(await placesWhileBlocked(0.3, 1)).toBeLessThan(3);
});

test.each([
  [
    'from an origin',
    `<p class="card">Row</p><p id="target" class="green" hidden>`,
    { origin: 'p' },
  ],
  [
    'in a container',
    `<main style="margin: 20px; height: 560px">${CARD}</main>`,
    { container: 'main' },
  ],
  [
    'of a companion',
    '<nav class="card green" style="width: 100px; top: 100px; height: 400px"></nav><p id="target">Text</p>',
    { companions: [{ element: 'nav', dock: 'top' }] },
    undefined,
    0.2,
  ],
  ['of a cropped picture', PICTURE],
  ['of fade()', CARD, {}, ['fade', { scale: 0.1 }], 0.6],
  [
    'of reveal()',
    '<p id="target" class="green">Text <b>and more</b></p>',
    {},
    ['reveal', { from: 'left' }],
  ],
  ['of a layer of reveal()', '<p id="target">Text</p>', {}, ['reveal', { layers: ['lime'] }], 0.2],
])('the motion %s goes on', async (_, body, options, effect, share = 0.4) => {
  await visit(body, options, effect);
  await call('open');
  await expectMotion(share);
});

test('a group’s step goes on', async () => {
  const card = (id) => `<div id="${id}"><p style="height: 500px; background: #0f0"></p></div>`;
  await visit(`<main style="margin-right: 90px">${card('target')}${card('next')}</main>`, {
    group: 'cards',
    container: 'main',
  });
  await page.run(async () => {
    lib.createFullpage($('#next'), { group: 'cards' });
    await land(fp.open());
    fp.next();
  });
  await page.until(() => probe.flight().length);
  // While the card is still green under its veil.
  await expectMotion(0.25);
});

test('the lightbox’s opening, step and closing go on', async () => {
  await visit(LINKS);
  const setOff = async (start) => {
    await start();
    await page.until(() => probe.flight().length && $('[data-fullpage-picture]'));
  };
  const landOpen = async () => {
    await page.run(() => land());
    await page.until(() => $('[data-fullpage=open]'));
  };
  await setOff(() => page.run(() => $('a').click()));
  await expectMotion(0.3);
  await landOpen();
  await setOff(() => page.press('Escape'));
  await expectMotion(0.3);
  await page.run(() => land());
  await page.until(() => !$('[data-fullpage]'));

  await setOff(() => page.run(() => $('a').click()));
  await landOpen();
  await page.run((duration) => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (keyframes, timing) {
      return animate.call(this, keyframes, timing?.duration ? { ...timing, duration } : timing);
    };
  }, DURATION * 2);
  await page.run(() => $('[data-lightbox-control=next]').click());
  await expectMotion();
});
