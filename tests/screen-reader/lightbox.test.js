// What Orca says of the lightbox. Each key waits for the last words that it should bring.
import { expect, test } from 'vitest';
import { control, picture } from '../support/lightbox.js';
import { arrive, orca, times } from '../support/spoken.js';

const link = (alt, caption, href = picture('1500x1000', `-${alt}`)) =>
  `<figure><a href="${href}"><img src="${picture('150x100', `-${alt}`)}" alt="${alt}"></a>
  <figcaption>${caption}</figcaption></figure>`;

const GALLERY = `<article>${link('Heron', 'At dawn')}${link('Otter', 'In May')}${link('Badger', 'By night', '/missing.png')}</article>`;

/** Puts focus on a control as Tab would, however many stops lie before it. */
const focus = (selector, awaited) =>
  orca.hear(() => orca.page.run((selector) => $(selector).focus(), selector), awaited);

async function openFirst(start) {
  await arrive(GALLERY, start);
  await orca.press('Tab', /Heron/);
  return orca.press('Return', /Heron, 1 of 3, At dawn/);
}

test('says each picture, its place and its caption once, a failure, and where closing leads', async () => {
  const opening = await openFirst(() => void lib.lightbox($('article')));
  for (const words of ['Gallery dialog', 'Heron', '1 of 3', 'At dawn'])
    expect(times(opening, words), `"${words}" in "${opening}"`).toBe(1);

  await focus(control('next'), /Next/);
  const step = await orca.press('Return', /In May/);
  expect(['Otter', '2 of 3', 'In May'].map((words) => times(step, words))).toEqual([1, 1, 1]);

  const failure = await orca.press('Return', /(?=.*could not be loaded)(?=.*3 of 3)/);
  expect([times(failure, 'could not be loaded'), times(failure, '3 of 3')]).toEqual([1, 1]);
  await orca.press('Escape', /link/);
});

test('says the zoom and the current thumbnail, and has no empty stop', async () => {
  await openFirst(() => void lib.lightbox($('article'), { thumbnails: true }));
  await orca.page.until(() => $('[data-lightbox-status=ready]'));
  await orca.press('plus', /Zoom \d+/);

  // Line by line, in Orca's browse mode. It does not repeat the role of what the caret is on.
  await orca.press('Down');
  let read = await orca.press('ctrl+Home');
  for (let lines = 0; lines < 10 && !read.includes('Badger'); lines++)
    read += await orca.press('Down');
  expect(read).toMatch(/Heron image.*1 of 3.*At dawn/);
  expect(read).toMatch(/Heron .*button\W+Showing/);
  expect([times(read, 'Showing'), /status ?bar/.test(read)]).toEqual([1, false]);
});
