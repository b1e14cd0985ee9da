import { describe, expect, test } from 'vitest';
import { CLEAN, page, publish, server, startServer, visit } from '../support/browser.js';

const TAG = '<script src="/full-page.js"></script>';
const OPENER = '[data-fullpage-opener]';

const visitPlain = (body, head = TAG) => visit(body, { script: '', head });
const reaches = (phase) => page.until((phase) => $('full-page').phase === phase, phase);
const readButton = () =>
  page.run((opener) => [$(opener).textContent, $(opener).getAttribute('aria-label')], OPENER);

test('works in a plain HTML file with one script tag, and returns focus to its button', async () => {
  const inner = publish('Hello', { script: '' });
  await visitPlain(
    `<full-page><iframe title="Map" width="400" src="${inner}"></iframe></full-page>`,
  );

  await page.run(() => void (window.heard = probe.record('full-page')));
  expect(await readButton()).toEqual(['', 'Expand Map']);
  await page.click(OPENER);
  await reaches('open');
  expect(
    await page.run(() => [probe.covers('iframe'), $('full-page').getAttribute('aria-label')]),
  ).toEqual([true, 'Map']);
  await page.click('[data-fullpage-button=exit]');
  await reaches('closed');
  expect(
    await page.run(() => [heard, document.activeElement.matches('[data-fullpage-opener]')]),
  ).toEqual([['opening', 'open', 'closing', 'closed'], true]);
  expect(
    server.requests.filter((path) => inner.endsWith(path) || path.includes('assets')),
  ).toHaveLength(1);
});

test('makes a clean round trip by its methods', async () => {
  await visitPlain('<p>Before</p><full-page><h2>Title</h2><p>Text</p></full-page><p>After</p>');
  expect(await page.run(() => probe.roundTrip($('full-page'), $('full-page')))).toEqual(CLEAN);
});

test('fills {name} as text', async () => {
  await visitPlain(
    '<full-page button-text="Open {name}" button-label="Show {name} large"><video aria-label="<b>$& cats</b>"></video></full-page>',
  );
  expect(await readButton()).toEqual(['Open <b>$& cats</b>', 'Show <b>$& cats</b> large']);
});

test('takes options as attributes, live, and reports a wrong one', async () => {
  await visitPlain(
    '<full-page duration="0" close-on-escape="false" labels=\'{ "exit": "Zu" }\'>Text</full-page>',
  );
  const travels = await page.run(() => ($('full-page').open(), probe.flight().length > 0));
  await reaches('open');
  await page.press('Escape');
  expect([
    travels,
    await page.run(() => [$('full-page').phase, $('[data-fullpage-button=exit]').title]),
  ]).toEqual([false, ['open', 'Zu']]);
  await page.run(() => $('full-page').removeAttribute('close-on-escape'));
  await page.press('Escape');
  await reaches('closed');
  const errors = await page.run(
    () => ($('full-page').setAttribute('duration', 'slow'), probe.errors.splice(0)),
  );
  expect(errors).toEqual([expect.stringContaining('option "duration" must be')]);
});

test('grants an iframe of its own origin fullscreen without a reload, and leaves a stated policy alone', async () => {
  const inner = publish('Hello', { script: '' });
  await visitPlain(
    `<full-page><iframe allow="autoplay;" src="${inner}"></iframe></full-page><full-page><iframe allow="fullscreen 'none'"></iframe></full-page>`,
    '<script type="module" src="/full-page.js"></script><script>window.lib = {}</script>',
  );
  expect(await page.run(() => probe.all('iframe').map(({ allow }) => allow))).toEqual([
    'autoplay; fullscreen',
    "fullscreen 'none'",
  ]);
  expect(server.requests.filter((path) => inner.endsWith(path))).toHaveLength(1);
});

test.each([
  ['gives a frame from another origin real permission', '', TAG, true],
  ['does not reload a frame that has permission', 'allowfullscreen', TAG, true],
  ['does not reload a frame that was there long before it', '', '', false],
])('%s', async (_, attribute, head, isEnabled) => {
  const elsewhere = await startServer();
  const inner = publish('Hello', { script: '', on: elsewhere });
  await visitPlain(`<full-page><iframe ${attribute} src="${inner}"></iframe></full-page>`, head);
  await page.run(
    () =>
      void document.head.append(
        Object.assign(document.createElement('script'), { src: '/full-page.js' }),
      ),
  );
  await page.until(() => $('iframe').allowFullscreen || $('iframe').allow);
  await page.run(() => probe.steady());
  expect(await page.runIn('iframe', () => document.fullscreenEnabled)).toBe(isEnabled);
  if (attribute || !head)
    expect(elsewhere.requests.filter((path) => inner.endsWith(path))).toHaveLength(1);
  elsewhere.close();
});

test('places its button by logical properties', async () => {
  const style =
    'height: 200px; --fullpage-button-inset-block-start: auto; --fullpage-button-inset-block-end: 10px';
  await visitPlain(`<full-page dir="rtl" style="${style}">Text</full-page>`);
  expect(await page.run((opener) => probe.box(opener), OPENER)).toEqual([24, 162, 28, 28]);
});

test('survives late children, reconnection, cloning and being defined twice', async () => {
  await visitPlain('<main></main><aside></aside>', TAG + TAG);
  const result = await page.run(async () => {
    const element = $('main').appendChild(document.createElement('full-page'));
    element.innerHTML = '<h2>Late</h2>';
    await probe.frame();
    await element.open();
    $('aside').append(element);
    await probe.frame();
    const moved = [element.phase, probe.isOnTop(element)];
    element.remove();
    await probe.frame();
    const removed = probe.all('[inert],[data-fullpage-placeholder]').length;
    $('main').append(element);
    $('main').append(element.cloneNode(true));
    return [moved, removed, probe.all('button').map((button) => button.getAttribute('aria-label'))];
  });
  expect(result).toEqual([['open', true], 0, ['Expand Late', 'Expand Late']]);
  await page.click(OPENER);
  await reaches('open');
});

describe('many at once', () => {
  const figure = (name) =>
    `<figure id="${name}"><img src="/picture/90x60.png" alt=""><figcaption>${name}</figcaption></figure>`;
  const opens = (selector) =>
    page.until((selector) => $(selector).dataset.fullpage === 'open', selector);

  test('one call serves every match, now and later, and can be undone', async () => {
    await visit(figure('first'));
    await page.run((later) => {
      window.stopAll = lib.fullpageAll('figure');
      document.body.insertAdjacentHTML('beforeend', later);
    }, figure('later'));
    await page.click('#later img');
    await opens('#later');
    expect(await page.run(() => probe.all('[data-fullpage-trigger]').map(({ id }) => id))).toEqual([
      'first',
      'later',
    ]);
    expect(
      await page.run(
        () => (stopAll(), probe.all('figure').map((figure) => figure.getAttributeNames())),
      ),
    ).toEqual([['id'], ['id']]);
  });

  test('one attribute serves the plots of a dashboard, by double click or Enter', async () => {
    await visitPlain(
      '<full-page selector=".plot" trigger="dblclick"><div class="plot" id="a">A</div><div class="plot" id="b">B</div></full-page>',
    );
    await page.press('Tab', 'Enter');
    await opens('#a');
    await page.press('Escape');
    await page.until(() => !$('[data-fullpage]'));
    await page.click('#b', { count: 2 });
    await opens('#b');
    await page.run(() => $('full-page').setAttribute('label', 'Plot'));
    expect(
      await page.run(() => [$('#b').dataset.fullpage, $('#b').getAttribute('aria-label')]),
    ).toEqual(['open', 'Plot']);
    expect(await page.run((opener) => !!$(opener), OPENER)).toBe(false);
  });
});
