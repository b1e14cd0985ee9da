// A request can log the visitor out or fill a cart, so a link is a picture only on evidence.
import { beforeEach, expect, test } from 'vitest';
import { page, publish, server } from '../support/browser.js';
import { counter, photo, picture, shown, VIEWER, visitGallery } from '../support/lightbox.js';

const options = { duration: 0 };
const SMALL = picture('150x100');
const UNMARKED = [
  '/act/cart/add?id=3',
  '/act/logout?token=7',
  '/act/cat.jpg/delete',
  '/act/quay.jpg.html',
  '/act/delete?file=clip.mp4',
];
const linkTo = (href, id = '') => `<a id="${id}" href="${href}"><img src="${SMALL}"></a>`;
const unmarked = UNMARKED.map((href, at) => linkTo(href, `u${at}`)).join('');
const actions = () => server.requests.filter((path) => path.startsWith('/act/'));
const hasViewer = () => page.run((viewer) => probe.steady().then(() => !!$(viewer)), VIEWER);

beforeEach(() => {
  server.requests.length = 0;
  // The answer leaves the page where it is.
  server.routes.set('/act/*', (response) => response.writeHead(204).end());
});

test('a click on an unmarked link is the browser’s: one event, and one request', async () => {
  await visitGallery(unmarked, { options });
  await page.run(() => {
    window.clicks = [];
    addEventListener('click', (event) => {
      clicks.push([event.isTrusted, event.defaultPrevented]);
      if (event.target.closest('#u0')) return;
      event.preventDefault();
    });
  });
  for (const at of UNMARKED.keys()) await page.click(`#u${(at + 1) % UNMARKED.length}`);
  await expect.poll(actions, { timeout: 5000 }).toContain(UNMARKED[0]);
  expect([await hasViewer(), actions()]).toEqual([false, [UNMARKED[0]]]);
  expect(await page.run(() => clicks)).toEqual(UNMARKED.map(() => [true, false]));
});

test('no step, preload, strip or opener requests an unmarked link', async () => {
  await visitGallery(
    `${unmarked}${photo('a')}${unmarked}${photo('b')}<button data-lightbox-open>Open</button>`,
    { options: { ...options, thumbnails: true, loop: true } },
  );
  await page.click('button');
  await shown();
  await page.press('ArrowRight');
  expect([(await shown()).src, await counter()]).toEqual([picture('1500x1000', '-b'), '2 of 2']);
  expect(actions()).toEqual([]);
});

test.each(['2', 'u1'])(
  'the deep link ?photo=%s to an unmarked link opens nothing',
  async (name) => {
    await visitGallery(unmarked, { options });
    await page.hover('img');
    await page.run((name) => {
      history.replaceState(null, '', `?photo=${name}`);
      gallery.update({ deepLink: 'photo' });
    }, name);
    await page.until(
      () => performance.getEntriesByType('resource').length && probe.steady().then(() => true),
    );
    expect([await hasViewer(), actions()]).toEqual([false, []]);
  },
);

test('open() finds no slide among unmarked links', async () => {
  const head = '<script src="/lightbox.js"></script>';
  await page.goto(publish(`<article>${unmarked}</article>`, { script: 'lightbox', head }));
  await page.until(() => window.Fullbleed);
  await page.run(() => Fullbleed.createLightbox($('article')).open(1));
  expect([await hasViewer(), actions()]).toEqual([false, []]);
});

test('a link that changes while its picture shows is not requested', async () => {
  await visitGallery(photo('a'), { options });
  await page.click('#a');
  await shown();
  await page.run((href) => void ($('#a').href = href), UNMARKED[1]);
  await expect.poll(async () => (await shown()).src).toBe(picture('150x100', '-a'));
  expect(actions()).toEqual([]);
});

test('the page’s own path is no evidence, though a script there also serves the thumbnail', async () => {
  await visitGallery(`${photo('a')}<a href="?logout"><img src="?thumbnail=3" width="150"></a>`, {
    options,
  });
  await page.click('#a');
  await shown();
  expect(await counter()).toBe('');
});

test('an extension, a type, an attribute and the image’s own path are each evidence', async () => {
  const large = (name) => `/picture/900x600-${name}`;
  const markup = {
    [`${large('a')}.PNG?v=2`]: ['', `src="${SMALL}"`],
    [large('b')]: ['type="Image/PNG"', `src="${SMALL}"`],
    [large('c')]: ['data-lightbox-type=" Image "', `src="${SMALL}"`],
    [`${large('d')}?w=900`]: ['', `src="${large('d')}?w=150" width="150"`],
    [`${large('e')}?w=900`]: ['', `src="${SMALL}" srcset="${SMALL} 1x,${large('e')}?w=300 9x"`],
    [`${large('f')}?w=900`]: ['', `data-src="${large('f')}?w=150" width="150" height="100"`],
  };
  await visitGallery(
    Object.entries(markup)
      .map(([href, [link, image]]) => `<a href="${href}" ${link}><img ${image}></a>`)
      .join(''),
    { options },
  );
  await page.click('img');
  for (const href of Object.keys(markup)) {
    expect((await shown()).src).toBe(href);
    await page.press('ArrowRight');
  }
});
