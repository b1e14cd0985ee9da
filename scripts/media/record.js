// Records docs/motion.webp from the built demo, frame by frame. Needs Chromium and ffmpeg.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDemo } from '../../tests/support/builds.js';
import { launchPage } from '../../tests/support/page.js';
import { serve } from '../../tests/support/server.js';

const RATE = 25;
const SCENES = [
  { path: '/', show: '#chart', click: '#chart button', seconds: 0.4 },
  { path: '/gallery', show: '#pine-fog', click: '#pine-fog', seconds: 0.4 },
  {
    path: '/playground?activation=sides&sides=left&latestStart=0.35&transformation=wavy&amplitude=0.04&frequency=1',
    show: '#ember-bay',
    click: '#ember-bay',
    seconds: 0.9,
  },
];

const site = await serve(buildDemo());
const page = await launchPage('chromium');
const folder = mkdtempSync(join(tmpdir(), 'frames-'));
let frames = 0;

async function shoot(seconds = 1 / RATE) {
  const picture = await page.screenshot();
  for (let copy = 0; copy < seconds * RATE; copy++)
    writeFileSync(join(folder, `${frames++}.png`), picture);
}

/** Holds the motion that `start` sets off, and steps through it, so that no frame is dropped. */
async function film(start, seconds) {
  await page.run(() => {
    window.flight = () => document.getAnimations().filter(({ id }) => id === 'fullpage');
    const hold = () =>
      queueMicrotask(() => window.flight().forEach((animation) => animation.pause()));
    addEventListener('fullpagechange', hold, { capture: true, once: true });
  });
  await start();
  await page.until(() => window.flight().length);
  for (let time = 0; time < seconds; time += 1 / RATE) {
    await page.run(async (share) => {
      for (const animation of window.flight()) {
        animation.pause();
        animation.currentTime = animation.effect.getTiming().duration * share;
      }
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    }, time / seconds);
    await shoot();
  }
  await page.run(() => window.flight().forEach((animation) => animation.finish()));
  await page.until(() => !document.querySelector('[data-fullpage$=ing]'));
  await shoot(0.7);
}

await page.resize(1100, 660);
for (const { path, show, click, seconds } of SCENES) {
  await page.goto(site.origin + path);
  await page.until(
    () =>
      document.querySelector('#svelte-announcer') &&
      [...document.images].every(({ complete }) => complete),
  );
  await page.tab.addStyleTag({
    content: '* { scrollbar-width: none; outline: none !important } #scrubber { opacity: 0 }',
  });
  await page.run(
    (show) => document.querySelector(show).scrollIntoView({ block: 'center', behavior: 'instant' }),
    show,
  );
  await page.hover(click);
  await shoot(0.5);
  await film(() => page.click(click), seconds);
  await film(() => page.press('Escape'), seconds);
}
await page.close();
site.close();

// Whole frames, and none twice: the encoder's own differences between frames leave blocks behind.
const encoding =
  '-vf mpdecimate=hi=1:lo=1:frac=0,scale=560:-1 -fps_mode vfr -c:v libwebp -quality 50 -loop 0'.split(
    ' ',
  );
execFileSync('ffmpeg', [
  '-v',
  'error',
  '-y',
  '-r',
  `${RATE}`,
  '-i',
  join(folder, '%d.png'),
  ...encoding,
  'docs/motion.webp',
]);
rmSync(folder, { recursive: true });
