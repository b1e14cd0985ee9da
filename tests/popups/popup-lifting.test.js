import { describe, expect, test } from 'vitest';
import { page, visitTarget } from '../support/browser.js';
import { isClickable, stopsOf, visitOpen, waitFrames } from '../support/popups.js';

const TARGET = '<div id="target"><button id="show" onclick="show()">Show</button></div>';
const PANEL = 'left: 300px; top: 200px; width: 300px; height: 150px; background: #fff';
const FIELDS = '<input id="other"><input id="field">';
const DIALOG = `<div id="popup" role="dialog" style="position: absolute; ${PANEL}">${FIELDS}</div>`;

const deep = (markup) =>
  `<aside><a id="behind" href="#x">Behind</a>${'<div>Text'.repeat(8)}${markup}${'</div>'.repeat(8)}</aside>`;
const shadow = (markup) =>
  `<div id="host"><template shadowrootmode="open">${markup}</template></div>`;
const covering = (attributes) =>
  `<div id="outer" ${attributes} style="position: fixed; inset: 0">${DIALOG}</div>`;
const unhide = () => ($('#outer').hidden = false);
const showModal = () => $('dialog').showModal();

const isRaised = (selector) => page.run((selector) => $(selector).matches('[popover]'), selector);

describe('a dialog that is shown and focused in one task takes typing and clicks', () => {
  test.each([
    ['a <dialog> beside the target', `${TARGET}<dialog>${FIELDS}</dialog>`, showModal],
    [
      'a <dialog> beside an ancestor',
      `<main>${TARGET}</main><dialog>${FIELDS}</dialog>`,
      showModal,
    ],
    [
      'a <dialog> that is not modal',
      TARGET + deep(`<dialog>${FIELDS}</dialog>`),
      () => $('dialog').show(),
    ],
    [
      'a popover in a shadow root',
      TARGET + deep(shadow(`<div popover>${FIELDS}</div>`)),
      () => $('#host').shadowRoot.firstChild.showPopover(),
    ],
    ['in a hidden box deep in the page', TARGET + deep(covering('hidden')), unhide],
    ['in a shadow root deep in the page', TARGET + deep(shadow(covering('hidden'))), unhide],
    [
      'in a positioner that is always there',
      `${TARGET}<div style="position: fixed; inset: 0; pointer-events: none">
        <div id="outer" role="dialog" hidden style="pointer-events: auto; ${PANEL}">${FIELDS}</div></div>`,
      unhide,
    ],
    [
      'with no role, added deep in the page',
      TARGET + deep('<div id="slot">Text</div>'),
      () =>
        ($('#slot').innerHTML +=
          '<form style="position: fixed; top: 90px"><input id="other"><input id="field"></form>'),
    ],
    [
      'by a class on <body>',
      TARGET + deep(covering('class="modal"')),
      () => document.body.classList.add('editing'),
    ],
    [
      'while it is still transparent',
      TARGET + deep(covering('class="faded" hidden')),
      () => {
        $('#outer').hidden = false;
        setTimeout(() => ($('#outer').className = ''), 50);
      },
    ],
  ])('%s', async (_, body, show) => {
    await visitOpen(body, {
      css: 'body:not(.editing) .modal { display: none } .faded { opacity: 0 }',
    });
    await page.run((show) => {
      window.show = () => (eval(show)(), $('#field').focus());
    }, `${show}`);
    await page.click('#show');
    await page.type('a');
    await isClickable('#other');
    await page.click('#other');
    await page.type('b');
    const seen = await page.run(() => [
      $('#field').value,
      $('#other').value,
      !$('#behind') || probe.isInert('#behind'),
    ]);
    expect(seen).toEqual(['a', 'b', true]);
  });
});

test.each([
  ['a hidden box', deep(covering('hidden')), unhide],
  ['a shadow root', deep(shadow(covering('hidden'))), unhide],
  ['a table cell', `<table><tr><td>Text${covering('hidden')}</table>`, unhide],
  [
    'the far end of a large page',
    `${'<p><b>Text</b></p>'.repeat(400)}${deep(shadow(covering('hidden')))}`,
    unhide,
  ],
  [
    'a box that only CSS shows',
    deep(`<input id="switch" type="checkbox" hidden>${covering('')}`),
    () => $('#switch').click(),
  ],
])('finds a dialog that takes no focus in %s, and leaves no trace', async (_, markup, show) => {
  await visitTarget(TARGET + markup, {
    css: '#switch:not(:checked) + div { display: none }',
    options: { duration: 0 },
  });
  await page.run(() => ((window.focusBefore = HTMLElement.prototype.focus), fp.open()));
  await page.run(show);
  await isClickable('#field');
  const left = await page.run(async () => {
    await fp.close();
    return [probe.all('[inert],[popover]').length, HTMLElement.prototype.focus === focusBefore];
  });
  expect(left).toEqual([0, true]);
});

test('leaves behind what was showing, and what only decorates the page, however they change', async () => {
  await visitOpen(
    `${TARGET}<header id="bar" style="position: fixed; top: 0; background: #eee">Bar</header>
    ${deep('<button id="help" style="position: fixed; bottom: 0">Help</button><div id="map" style="position: relative; height: 99px"></div>')}`,
  );
  await page.run(() => {
    $('#bar').className = $('#help').className = 'scrolled';
    $('#bar').append(document.createElement('hr'));
    $('#map').innerHTML = '<div id="marker" style="position: absolute">Marker</div>';
  });
  await waitFrames();
  expect([await isRaised('#bar'), await isRaised('#help'), await isRaised('#marker')]).toEqual([
    false,
    false,
    false,
  ]);
});

test('leaves behind a fixed header that is rendered anew', async () => {
  const header = '<header class="bar" style="position: fixed; top: 0">Bar</header>';
  await visitOpen(`${TARGET}<div id="app">Text${header}</div>`);
  await page.run((header) => void ($('#app').innerHTML = `Text${header}`), header);
  await waitFrames();
  expect(await isRaised('header')).toBe(false);
});

test('finds a dialog deep in a page that never stops changing', async () => {
  await visitOpen(`${TARGET}<p id="clock">0</p>${deep('<div id="slot">Text</div>')}`);
  await page.run(async (markup) => {
    setInterval(() => ($('#clock').innerHTML = `<b>${performance.now()}</b>`), 10);
    for (let count = 0; count < 8; count++) await probe.frame();
    $('#slot').innerHTML += markup;
  }, covering(''));
  expect(await isClickable('#field')).toBe(true);
});

test.each([
  ['an empty portal', '<div id="slot"></div>', (markup) => ($('#slot').innerHTML = markup)],
  ['a hidden box in an <aside>', `<aside><p>Text</p>${covering('hidden')}</aside>`, unhide],
])('lets a focus trap find its stops in the task that shows %s', async (_, markup, show) => {
  await visitOpen(TARGET + markup);
  const isInert = await page.run(
    (show, markup) => (eval(show)(markup), probe.isInert('#field')),
    `${show}`,
    covering(''),
  );
  expect(isInert).toBe(false);
});

test('makes a part of the page inert that was empty or hidden, once it has content', async () => {
  await visitOpen(`${TARGET}<div id="slot"></div><nav hidden><a href="#x">Link</a></nav>`);
  await page.run(() => {
    $('#slot').textContent = 'Text';
    $('nav').hidden = false;
  });
  await waitFrames();
  expect(await page.run(() => ['#slot', 'nav'].map(probe.isInert))).toEqual([true, true]);
});

test('keeps a shadow host matching :focus-within, which its own trap relies on', async () => {
  await visitOpen(TARGET + shadow(covering('hidden')));
  await page.run(unhide);
  await isClickable('#field');
  await page.click('#field');
  expect(await page.run(() => [probe.focus(), $('#host').matches(':focus-within')])).toEqual([
    'field',
    true,
  ]);
});

test('keeps a popup’s own focus guards working', async () => {
  const guard = (to) =>
    `<span tabindex="0" style="position: fixed; width: 1px; height: 1px" onfocus="$('${to}').focus()"></span>`;
  await visitOpen(`${TARGET}<div id="portal"></div>`);
  await page.run(
    (markup) => void ($('#portal').innerHTML = markup),
    guard('#field') + DIALOG + guard('#other'),
  );
  await isClickable('#field');
  await page.click('#field');
  expect(await stopsOf('Tab', 3)).toEqual(['other', 'field', 'other']);
});

test.each([
  ['with its backdrop', 0],
  ['after its backdrop', 3],
])('keeps a dialog inside the target above the backdrop on <body>, shown %s', async (_, frames) => {
  await visitOpen(
    `<div id="target">Text<div id="outer" hidden style="position: fixed; z-index: 20; ${PANEL}">${FIELDS}</div></div>`,
  );
  await page.run(async (frames) => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="backdrop" style="position: fixed; inset: 0; z-index: 10; background: #0008"></div>',
    );
    while (frames--) await probe.frame();
    $('#outer').hidden = false;
  }, frames);
  await page.until(() => $('#outer').popover);
  await page.click('#field');
  expect(await page.run(() => [probe.focus(), document.elementFromPoint(50, 600).id])).toEqual([
    'field',
    'backdrop',
  ]);
  await page.run(() => $('#backdrop').remove());
  await page.until(() => !$('#outer').popover);
});

test('keeps a <dialog> above a backdrop of its own making', async () => {
  await visitOpen(`${TARGET}<dialog style="background: #fff; padding: 50px">Text</dialog>`);
  await page.run(() => {
    $('dialog').showModal();
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div style="position: fixed; inset: 0; background: #000"></div>',
    );
  });
  await waitFrames();
  const [x, y] = await page.run(() => probe.box('dialog'));
  expect((await page.pixels())(x + 20, y + 20)).toEqual([255, 255, 255]);
});

test('lets a popover open along with a backdrop of its own making', async () => {
  await visitOpen(`${TARGET}<div id="popup" popover="manual">${FIELDS}</div>`);
  await page.run(() => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="backdrop" style="position: fixed; inset: 0; background: #0008"></div>',
    );
    $('#popup').showPopover();
  });
  await waitFrames();
  expect(await page.run(() => probe.isOnTop('#field'))).toBe(true);
});

test('sends no toggle event to a popup, whose library may have one of that name', async () => {
  await visitOpen(TARGET + covering('hidden'));
  await page.run(() => {
    window.heard = [];
    $('#outer').addEventListener('toggle', ({ isTrusted }) => heard.push(isTrusted));
    $('#outer').hidden = false;
  });
  await isClickable('#field');
  await page.run(() => ($('#outer').dispatchEvent(new Event('toggle')), fp.close()));
  await waitFrames();
  expect(await page.run(() => heard)).toEqual([false]);
});

test('stacks popups by the z-index of the boxes around them', async () => {
  await visitOpen(TARGET);
  await page.run((panel) => {
    document.body.insertAdjacentHTML(
      'beforeend',
      `<div style="position: relative; z-index: 50"><div id="upper" style="position: fixed; ${panel}">Upper</div></div>
      <div style="position: fixed; z-index: 10; ${panel}">Lower</div>`,
    );
  }, PANEL);
  expect(await isClickable('#upper')).toBe(true);
});

test('lets an absolute drag ghost follow the pointer from its offset parent', async () => {
  await visitOpen(TARGET);
  await page.run(() => {
    const ghost = Object.assign(document.createElement('div'), { id: 'ghost', textContent: 'Row' });
    ghost.style.position = 'absolute';
    document.body.append(ghost);
    onpointermove = ({ x, y }) =>
      ghost.offsetParent && Object.assign(ghost.style, { left: `${x}px`, top: `${y}px` });
  });
  await page.hover([100, 100]);
  await isClickable('#ghost');
  await page.hover([400, 300]);
  await waitFrames();
  expect(await page.run(() => probe.box('#ghost').slice(0, 2))).toEqual([400, 300]);
});

test.each([
  ['its parent', () => ($('#popup').style.left = '30px'), [130, 110]],
  [
    'the page, once it is in the top layer',
    () => Object.assign($('#popup').style, { left: '120px', top: '110px' }),
    [120, 110],
  ],
])('keeps the place of an absolute popup that is placed from %s', async (_, place, expected) => {
  await visitOpen(
    `${TARGET}<div id="portal" style="position: absolute; left: 100px; top: 100px; width: 200px; height: 50px; background: #eee"></div>`,
  );
  await page.run(() => {
    $('#portal').innerHTML =
      '<div id="popup" role="menu" style="position: absolute; left: 20px; top: 10px; width: 50%">Menu</div>';
  });
  await isClickable('#popup');
  expect(await page.run(() => probe.box('#popup'))).toEqual([120, 110, 100, 24]);
  await page.run(place);
  await waitFrames();
  expect(await page.run(() => probe.box('#popup').slice(0, 2))).toEqual(expected);
});

const PLACED = 'position: fixed; top: 50px; left: 20%; right: 30%; height: 100px; background: #eee';
test.each([
  [
    'a cascade layer of its own',
    '<div id="popup" hidden>Menu</div>',
    `@layer kit { #popup { ${PLACED} } }`,
  ],
  [
    'a :host rule',
    `<div id="popup" hidden><template shadowrootmode="open"><style>:host { ${PLACED} }</style><p>Menu</p></template></div>`,
    '',
  ],
])('keeps the place of a popup that is styled by %s', async (_, markup, css) => {
  await visitOpen(TARGET + markup, { css });
  await page.run(() => ($('#popup').hidden = false));
  await page.until(() => $('#popup').popover);
  const seen = await page.run(async () => {
    const [x, y, width, height] = probe.box('#popup');
    $('#popup').style.top = '80px';
    const moved = probe.box('#popup')[1];
    await fp.close();
    const left = probe.all('style').filter((style) => style.textContent.includes('fullpage'));
    return [x, y, width, height, moved, left.length];
  });
  expect(seen).toEqual([200, 50, 500, 100, 80, 0]);
});

describe('beside a library that makes the page inert too', () => {
  test('leaves nothing inert when that library puts back what it found', async () => {
    await visitOpen(`${TARGET}<nav>Links</nav>`);
    const isInert = await page.run(async () => {
      const found = $('nav').inert;
      $('nav').inert = true;
      await fp.close();
      $('nav').inert = found;
      await probe.frame();
      return $('nav').inert;
    });
    expect(isInert).toBe(false);
  });

  test('keeps the page inert when that library lets go of it', async () => {
    await visitOpen(`${TARGET}<nav inert>Links</nav>`);
    const states = await page.run(async () => {
      $('nav').inert = false;
      await probe.frame();
      return [probe.isInert('nav'), await fp.close().then(() => $('nav').inert)];
    });
    expect(states).toEqual([true, false]);
  });
});

test.each(['window', 'document'])(
  'scrolls the element, and not a page that scrolls itself from a wheel listener on %s',
  async (where) => {
    await visitOpen(
      '<div id="target"><div style="height: 2000px">Text</div></div><div style="height: 3000px"></div>',
    );
    await page.run((where) => {
      const scroll = (event) => (event.preventDefault(), scrollBy(0, event.deltaY));
      window[where].addEventListener('wheel', scroll, { passive: false });
    }, where);
    await page.wheel([400, 300], 200);
    await page.until(() => $('#target').scrollTop > 0);
    expect(await page.run(() => scrollY)).toBe(0);
    await page.run(() => fp.close());
    await page.wheel([400, 300], 200);
    await page.until(() => scrollY > 0);
  },
);

test.each([
  ['a popover', '<div id="own" popover><button>Own</button></div>', 'showPopover'],
  ['a dialog', '<dialog id="own"><button>Own</button></dialog>', 'showModal'],
])('a menu and %s can open in one task above two open elements', async (_, own, method) => {
  await visitOpen(`<div id="target"><div id="inner">Inner</div></div>${own}`);
  await page.run(() => lib.createFullpage($('#inner'), { duration: 0 }).open());
  await waitFrames();
  await page.run((method) => {
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="menu" role="menu" style="position: fixed; top: 20px"><button>Item</button></div>',
    );
    $('#own')[method]();
  }, method);
  await isClickable('#own');
  await page.run(() => ($('#own').popover ? $('#own').hidePopover() : $('#own').close()));
  await isClickable('#menu');
  expect(await page.run(() => probe.errors.splice(0))).toEqual([]);
});
