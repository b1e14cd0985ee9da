import { onTestFinished } from 'vitest';
import { BRIEF, page, startServer, visit } from './browser.js';

export const VIEWER = '[data-lightbox-viewer]';
export const FRAME = '[data-lightbox-slide=current] > div';
export const PICTURE = `${FRAME} > img:last-of-type`;
/** Where a 3:2 picture rests in the tests' window. */
export const LANDSCAPE = [59, 56, 882, 588];
/** And a 2:3 picture. */
export const PORTRAIT = [304, 56, 392, 588];
export const control = (name) => `[data-lightbox-control=${name}]`;

export const picture = (size, name = '') => `/picture/${size}${name}.png`;

/** A linked thumbnail of a 3:2 photo, with a name to tell it by. */
export const photo = (name, attributes = '') =>
  `<a id="${name}" href="${picture('1500x1000', `-${name}`)}" ${attributes}><img src="${picture('150x100', `-${name}`)}" alt="${name}"></a>`;

export const photos = (...names) => names.map((name) => photo(name)).join(' ');

export async function visitGallery(markup, { options, pace = BRIEF, ...settings } = {}) {
  await visit(`<article>${markup}</article>`, settings);
  await page.run((options) => void (window.gallery = lib.lightbox($('article'), options)), {
    ...pace,
    ...options,
  });
}

/**
 * A gallery whose viewer cannot be fetched. It has an origin of its own, of which the browser has
 * nothing cached, and is cut off before a resting pointer can start the fetch. Gives that origin.
 */
export async function visitCutOffGallery(markup) {
  const server = await startServer();
  onTestFinished(server.close);
  await visit(`<article>${markup}</article>`, { on: server });
  server.routes.set('/assets/*', (response) => response.writeHead(404).end());
  await page.run(() => {
    window.reasons = [];
    const onerror = ({ reason }) => reasons.push(reason);
    window.gallery = lib.lightbox($('article'), { duration: 0, onerror });
  });
  return server.origin;
}

export const isOpen = () => page.until((viewer) => $(viewer)?.dataset.fullpage === 'open', VIEWER);
export const isClosed = () => page.until((viewer) => !$(viewer), VIEWER);
export const hasStatus = (status) =>
  page.until((status) => $('[data-lightbox-status]')?.dataset.lightboxStatus === status, status);

/** Waits until the viewer is open and nothing but a spinner moves, and gives the picture's box. */
export async function restingBox() {
  await isOpen();
  await page.until(
    (viewer) =>
      $(viewer)
        .getAnimations({ subtree: true })
        .every(
          ({ playState, effect }) => playState !== 'running' || effect.getTiming().iterations > 1,
        ),
    VIEWER,
  );
  return page.run((frame) => probe.frame().then(() => probe.box(frame)), FRAME);
}

/** Waits for the file, and says which it is and where it rests. */
export async function shown() {
  await isOpen();
  await hasStatus('ready');
  const box = await restingBox();
  return {
    box,
    src: await page.run((picture) => $(picture).src.replace(location.origin, ''), PICTURE),
  };
}

export const shows = (name) =>
  page.until((picture, name) => $(picture)?.alt === name, PICTURE, name);
export const counter = () => page.run(() => $('[data-lightbox-counter]').textContent);

export async function counterAfterClick(where) {
  await page.click(where);
  await isOpen();
  return counter();
}

/** Holds the next opening or closing at its start, for `probe.seek`. */
export const holdNextFlight = () =>
  page.run(() => {
    const hold = ({ detail }) =>
      detail.phase.endsWith('ing') && queueMicrotask(() => probe.seek(0));
    addEventListener('fullpagechange', hold, { capture: true, once: true });
  });
export const isHeld = () => page.until(() => probe.flight()[0]?.playState === 'paused');

export async function drag(from, to, { release = true } = {}) {
  const at = (share) => from.map((start, axis) => start + (to[axis] - start) * share);
  await page.input([
    ['move', ...from],
    ['down'],
    ...[0.25, 0.5, 0.75, 1].map((share) => ['move', ...at(share)]),
  ]);
  if (release) await page.input([['up']]);
}

export async function escape() {
  await page.press('Escape');
  await isClosed();
}
