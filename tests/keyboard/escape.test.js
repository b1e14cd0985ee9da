import { describe, expect, test } from 'vitest';
import {
  engine,
  page,
  publish,
  reaches,
  startServer,
  visitComponent,
  visitTarget,
} from '../support/browser.js';
import {
  expectEscapeCloses,
  expectStillOpen,
  expectTwoEscapes,
  isClickable,
  visitOpen,
  waitFrames,
} from '../support/popups.js';

const FLOAT = 'position: absolute; top: 60px; width: 200px; background: #eee';
const inTarget = (markup) => `<div id="target"><button id="button">Menu</button>${markup}</div>`;
const menu = (attributes = '') => `<div id="menu" ${attributes} style="${FLOAT}">Item</div>`;
const hide = () => ($('#menu').hidden = true);
const closeWatcherTest = test.runIf(engine !== 'webkit');

/** Runs `action` in the page on the next Escape that `where` hears. */
const onEscape = (where, action) =>
  page.run(
    (where, action) => {
      $('#button').focus();
      const listener = (event) => event.key === 'Escape' && eval(action)(event);
      (window[where] ?? $(where)).addEventListener('keydown', listener, { once: true });
    },
    where,
    `${action}`,
  );

const addTo = (parent, markup) =>
  page.run((parent, markup) => $(parent).insertAdjacentHTML('beforeend', markup), parent, markup);

describe('leaves the key to a popup that does not call preventDefault()', () => {
  const MENU = menu('role="menu"');
  const remove = () => $('#menu').remove();

  test.each([
    ['and hides', MENU, '#button', hide],
    ['is removed', MENU, 'document', remove],
    [
      'is in the flow, and listens on the window',
      '<p id="menu" role="listbox">Item</p>',
      'window',
      hide,
    ],
    [
      'is hidden by its parent',
      `<div>${MENU}</div>`,
      'document',
      () => ($('#menu').parentNode.className = 'shut'),
    ],
    [
      'stops the event',
      MENU,
      '#button',
      (event) => (event.stopImmediatePropagation(), $('#menu').remove()),
    ],
    [
      'hides on the next frame',
      MENU,
      'document',
      () => requestAnimationFrame(() => ($('#menu').hidden = true)),
    ],
    ['fades out', MENU, 'document', () => ($('#menu').className = 'leaving')],
    [
      'is animated out by script',
      MENU,
      'document',
      () => ($('#menu').animate({ opacity: 0 }, 150).onfinish = () => $('#menu').remove()),
    ],
    ['is marked as one', menu('data-fullpage-popup'), 'window', remove],
    [
      'has no role, but floats after an expanded button',
      `<button aria-expanded="true">More</button>${menu()}`,
      'document',
      remove,
    ],
  ])('%s', async (_, markup, where, close) => {
    await visitOpen(inTarget(''), {
      css: '.shut > * { display: none } .leaving { opacity: 0; visibility: hidden; transition: 0.15s }',
    });
    await addTo('#target', markup);
    await onEscape(where, close);
    await expectTwoEscapes('#menu');
  });

  test('is in a shadow root', async () => {
    await visitOpen(inTarget('<div id="host"></div>'));
    await page.run(
      (markup) => void ($('#host').attachShadow({ mode: 'open' }).innerHTML = markup),
      MENU,
    );
    await onEscape('document', hide);
    await expectTwoEscapes('#menu');
  });

  test('is a manual popover with a list and a tooltip’s role', async () => {
    await visitOpen(inTarget('<div id="menu" popover="manual" role="tooltip"><li>Item</div>'));
    await page.run(() => $('#menu').showPopover());
    await onEscape('document', remove);
    await expectTwoEscapes('#menu');
  });

  test.each([
    ['has focus', '<button autofocus>Item</button>', '#menu button'],
    ['lies under the focused field', 'Item', 'input'],
  ])('is on <body> with no role, and %s', async (_, content, focused) => {
    await visitOpen(inTarget('<input style="position: absolute; top: 30px; left: 0">'));
    await addTo('body', menu().replace('Item', content));
    await isClickable('#menu');
    await onEscape('document', remove);
    await page.run((focused) => $(focused).focus(), focused);
    await expectTwoEscapes('#menu');
  });

  test('is inside with no role, and has taken focus', async () => {
    await visitOpen(inTarget(menu('hidden').replace('Item', '<input>')), {
      css: '#menu { z-index: 1 }',
    });
    await onEscape('document', remove);
    await page.run(() => {
      $('#button').onclick = () => (($('#menu').hidden = false), $('input').focus());
    });
    await page.click('#button');
    await expectTwoEscapes('#menu');
  });

  test('was showing at opening, and has closed and opened since', async () => {
    await visitOpen(inTarget(MENU));
    await page.run(hide);
    await page.run(() => void ($('#button').onclick = () => ($('#menu').hidden = false)));
    await page.click('#button');
    await onEscape('document', hide);
    await expectTwoEscapes('#menu');
  });

  test('and does not wait for it to fade before the next Escape', async () => {
    await visitOpen(inTarget(''), { css: '.leaving { opacity: 0; transition: 9s }' });
    await addTo('#target', MENU);
    await page.run(() => void ($('#button').ariaHasPopup = $('#button').ariaExpanded = 'true'));
    await onEscape('document', () => {
      $('#menu').className = 'leaving';
      $('#button').ariaExpanded = 'false';
    });
    await page.press('Escape');
    await expectStillOpen();
    await expectEscapeCloses();
  });
});

test('a widget with no popup keeps it open by cancelling the key', async () => {
  await visitOpen(inTarget(''));
  await onEscape('#button', (event) => event.preventDefault());
  await page.press('Escape');
  await expectStillOpen();
  await expectEscapeCloses();
});

test.each([
  ['window', false],
  ['window', true],
  ['document', false],
  ['document', true],
])('keeps the key from a shortcut on the %s (capturing: %s)', async (owner, capture) => {
  await visitOpen(inTarget(''));
  await page.run(
    (owner, capture) => {
      window.runs = 0;
      const shortcut = (event) => event.key === 'Escape' && (runs++, event.preventDefault());
      window[owner].addEventListener('keydown', shortcut, capture);
    },
    owner,
    capture,
  );
  await expectEscapeCloses();
  expect(await page.run(() => runs)).toBe(0);
  await page.press('Escape');
  expect(await page.run(() => runs)).toBe(1);
});

test.each(['script', 'script type="module"'])(
  'closes though a <%s> cancels every key as it captures on the window',
  async (tag) => {
    const cancelAll = `<${tag}>addEventListener('keydown', (event) => event.preventDefault(), true)</script>`;
    await visitOpen(inTarget('') + cancelAll);
    await expectEscapeCloses();
  },
);

test('offers the key once to a dialog that ignores it', async () => {
  await visitOpen(inTarget(''));
  await page.run(
    (markup) => document.body.insertAdjacentHTML('beforeend', markup),
    menu('role="dialog"'),
  );
  await isClickable('#menu');
  await page.press('Escape');
  await expectStillOpen();
  await expectEscapeCloses();
});

test('offers the key once to a calendar inside that ignores it', async () => {
  await visitOpen(inTarget(''));
  await page.run(
    (markup) => $('#target').insertAdjacentHTML('beforeend', markup),
    menu('role="dialog"'),
  );
  await page.press('Escape');
  await expectStillOpen();
  await expectEscapeCloses();
});

describe.each([
  ['a modal <dialog>', 'dialog', () => $('#around').showModal()],
  ['a kit’s dialog', 'div', () => (onkeydown = () => ($('#around').hidden = true))],
])('inside %s, one Escape each closes the element and', (_, tag, show) => {
  test.for([
    [
      'a select’s picker',
      '<select id="inner"><option>One<option>Two</select>',
      () => CSS.supports('appearance', 'base-select'),
      () => $('#inner').matches(':open'),
    ],
    [
      'a <dialog closedby>',
      '<button id="inner" onclick="note.show()">Show</button><dialog id="note" closedby="closerequest">Note</dialog>',
      () => 'closedBy' in $('#note'),
      () => $('#note').open,
    ],
  ])('%s', async ([, markup, isSupported, isOpen], { skip }) => {
    await visitTarget(
      `<${tag} id="around" role="dialog"><div id="target"><button data-fullpage-toggle>Open</button>${markup}</div></${tag}>`,
      { css: 'select, ::picker(select) { appearance: base-select }', options: { duration: 0 } },
    );
    skip(!(await page.run(isSupported)));
    await page.run(show);
    await page.click('[data-fullpage-toggle]');
    await reaches('open');
    await page.click('#inner');
    await page.until(isOpen);
    await page.press('Escape');
    await page.until((isOpen) => !eval(isOpen)(), `${isOpen}`);
    await expectStillOpen();
    await expectEscapeCloses();
    const around = () => [$('#around').checkVisibility(), $('#around').getAttribute('closedby')];
    expect(await page.run(around)).toEqual([true, null]);
  });
});

test.each(['#field', '#cell'])(
  'in a portal, Svelte’s handlers keep a click and the key: %s',
  async (control) => {
    const read = () => [
      $('#target')?.dataset.fullpage ?? 'closed',
      $('output').textContent,
      !!$('#around'),
    ];
    await visitComponent('Portalled');
    await page.click('#toggle');
    await page.until(() => $('[data-fullpage=open]'));
    await page.click('#vetoed');
    await page.click(control);
    await page.press('Escape');
    await waitFrames();
    expect(await page.run(read)).toEqual(['open', 'false', true]);
    await page.press('Escape');
    await page.until(() => !$('[data-fullpage]'));
    expect(await page.run(read)).toEqual(['closed', 'false', true]);
  },
);

describe('closes on the first Escape', () => {
  test.each(['stopPropagation', 'stopImmediatePropagation'])(
    'from a button that calls %s() for every key',
    async (method) => {
      await visitOpen(`<div id="target"><button onkeydown="event.${method}()">Play</button></div>`);
      await page.run(() => $('button').focus());
      await expectEscapeCloses();
    },
  );

  test('under a fixed notice with no role', async () => {
    await visitOpen(inTarget(''));
    await page.run(() =>
      document.body.insertAdjacentHTML(
        'beforeend',
        '<div id="notice" style="position: fixed; top: 90px">Double-click to zoom <button>×</button></div>',
      ),
    );
    await isClickable('#notice');
    await expectEscapeCloses();
  });

  test.each([
    ['a tooltip', '#target', menu('role="tooltip"')],
    ['a tooltip on <body>', 'body', menu('role="tooltip"')],
    [
      'a toast with a button',
      'body',
      menu('role="status"').replace('Item', '<button>Undo</button>'),
    ],
  ])('under %s', async (_, parent, markup) => {
    await visitOpen(inTarget(''));
    await addTo(parent, markup);
    await isClickable('#menu');
    await page.run(() => $('#button').focus());
    await expectEscapeCloses();
  });

  test('from a player’s floating controls', async () => {
    await visitOpen(inTarget(menu().replace('Item', '<button>Play</button>')), {
      css: '#menu { z-index: 1 }',
    });
    await page.click('#menu button');
    await expectEscapeCloses();
  });

  test('under a hint popover', async () => {
    await visitOpen(inTarget('<div id="menu" popover="hint" role="tooltip">Hint</div>'));
    await page.run(() => $('#menu').showPopover());
    await expectEscapeCloses();
  });

  test('beside a floating list that is a part of the content', async () => {
    await visitOpen(inTarget(menu('role="listbox"')));
    await expectEscapeCloses();
  });

  test('under a notice that is fading out', async () => {
    await visitOpen(inTarget(''));
    await page.run((markup) => document.body.insertAdjacentHTML('beforeend', markup), menu());
    await isClickable('#menu');
    await page.run(() => void ($('#menu').style.opacity = 0.2));
    await onEscape('document', () => requestAnimationFrame(() => $('#menu').remove()));
    await expectEscapeCloses();
  });

  test('while the content changes all the time, and on every key', async () => {
    await visitOpen(
      inTarget(
        '<button aria-expanded="true">Section</button><ul role="listbox"><li role="option">One</ul><div id="chart"></div><p id="keys"></p>',
      ),
    );
    await page.run((float) => {
      let count = 5000;
      const draw = () => {
        $('#chart').innerHTML =
          `<div style="${float}">Label</div>`.repeat(count-- % 50) +
          '<div role="treeitem" aria-expanded="true">Row</div>';
        requestAnimationFrame(draw);
      };
      draw();
      $('#button').focus();
      onkeydown = ({ key, target }) => {
        $('#keys').innerHTML = `<kbd>${key}</kbd>`;
        target.classList.add('focus-visible');
      };
    }, FLOAT);
    await expectEscapeCloses();
  });
});

test('keeps the release and the repeats of the key that closed it from the page', async () => {
  await visitOpen(inTarget(''));
  await page.run(() => {
    window.heard = [];
    onkeydown = onkeyup = ({ type }) => void heard.push(type);
  });
  await page.input([['keydown', 'Escape']]);
  await reaches('closed');
  await page.run(() => {
    const repeat = { key: 'Escape', repeat: true, bubbles: true };
    document.body.dispatchEvent(new KeyboardEvent('keydown', repeat));
  });
  await page.input([['keyup', 'Escape']]);
  await page.press('Escape');
  expect(await page.run(() => heard)).toEqual(['keydown', 'keyup']);
});

test('leaves the key to a dialog above it, after one that closed only a tooltip', async () => {
  await visitOpen(inTarget(''));
  await addTo('body', `${menu('role="dialog"')}<p role="tooltip" style="position: fixed">Tip</p>`);
  await page.until(() => $('[role=tooltip]:popover-open'));
  await page.run(() => {
    document.onkeydown = () => ($('[role=tooltip]') ?? $('#menu'))?.remove();
  });
  await page.press('Escape');
  await waitFrames();
  await expectTwoEscapes('#menu');
});

test('keeps the key from a dialog around it that listens on itself', async () => {
  await visitOpen(
    `<div id="around" role="dialog" onkeydown="this.hidden = true">${inTarget('')}</div>`,
  );
  await expectEscapeCloses();
  expect(await page.run(() => $('#around').hidden)).toBe(false);
});

closeWatcherTest.each([
  ['inside', '#target', 'role="listbox"'],
  ['on <body>', 'body', 'role="menu"'],
])('lets a popup %s close through its CloseWatcher', async (_, parent, role) => {
  await visitOpen(inTarget(''));
  await page.run(
    (parent, markup) => {
      $('#button').onclick = () => {
        $(parent).insertAdjacentHTML('beforeend', markup);
        new CloseWatcher().onclose = () => setTimeout(() => $('#menu').remove(), 100);
      };
    },
    parent,
    menu(role),
  );
  await page.click('#button');
  await isClickable('#menu');
  await expectTwoEscapes('#menu');
});

describe('closes after what the browser itself closes, though that opened first:', () => {
  const POPOVER = '<div id="menu" popover>Item</div>';
  const DIALOG = '<dialog id="menu"><button>Item</button></dialog>';

  // Each step has a key press of its own: without one, browsers close them all on one Escape.
  async function afterKey(action) {
    await page.run((action) => void (onkeyup = eval(action)), `${action}`);
    await page.press('f');
    await page.run(() => ((onkeyup = null), probe.frame()));
  }

  test.each([
    ['a popover beside it', POPOVER, () => $('#menu').showPopover()],
    ['a modal dialog beside it', DIALOG, () => $('#menu').showModal()],
  ])('%s', async (_, markup, show) => {
    await visitTarget(inTarget('') + markup, { options: { duration: 0, trapFocus: false } });
    await afterKey(show);
    await afterKey(() => fp.open());
    await reaches('open');
    await expectTwoEscapes('#menu');
  });

  test('though the next Escape comes before any timer of a busy page', async () => {
    await visitTarget(inTarget('') + POPOVER, { options: { duration: 0, trapFocus: false } });
    await afterKey(() => $('#menu').showPopover());
    await afterKey(() => fp.open());
    await reaches('open');
    await page.run(() => {
      const { setTimeout } = window;
      window.setTimeout = () => 0;
      addEventListener('keyup', () => (window.setTimeout = setTimeout), { once: true });
    });
    await expectTwoEscapes('#menu');
  });

  test('a popover under two open elements', async () => {
    const options = { duration: 0, trapFocus: false };
    await visitTarget(inTarget('<p id="inner">Text</p>') + POPOVER, { options });
    await page.run((options) => {
      window.inner = lib.createFullpage($('#inner'), options);
    }, options);
    await afterKey(() => $('#menu').showPopover());
    await afterKey(() => fp.open());
    await reaches('open');
    await afterKey(() => inner.open());
    await page.until(() => inner.phase === 'open');

    await page.press('Escape');
    await page.until(() => !$('#menu').matches(':popover-open'));
    expect(await page.run(() => inner.isOpen)).toBe(true);
    await page.press('Escape');
    await page.until(() => inner.phase === 'closed');
    await expectStillOpen();
    await expectEscapeCloses();
  });
});

closeWatcherTest('closes on a close request that is no key, as Android’s Back is', async () => {
  await visitTarget(inTarget(''), { options: { duration: 0, closeOnEscape: false } });
  const phases = await page.run(async () => {
    const watchers = [];
    window.CloseWatcher = class extends CloseWatcher {
      constructor(options) {
        watchers.push(super(options));
      }
    };
    const goBack = () => (watchers.at(-1)?.requestClose(), fp.isOpen);
    await fp.open();
    const withoutOption = goBack();
    fp.update({ closeOnEscape: true });
    return [withoutOption, goBack()];
  });
  expect(phases).toEqual([true, false]);
});

test('closes without an error after an iframe inside has gone to another origin', async () => {
  const other = await startServer();
  await visitOpen('<iframe id="target"></iframe>');
  await page.run(
    (address) =>
      new Promise((onload) => Object.assign($('iframe'), { onload, src: address })).then(() => {}),
    publish('Text', { script: '', on: other }),
  );
  await page.run(() => fp.close());
  await reaches('closed');
  other.close();
  expect(await page.run(() => probe.errors)).toEqual([]);
});

test('a popup that went just before the key does not cost an Escape', async () => {
  await visitOpen('<div id="target">Text</div>');
  await page.run(() => {
    const menu = '<p role="menu" style="position: fixed; top: 0">Menu</p>';
    document.body.insertAdjacentHTML('beforeend', menu);
  });
  await isClickable('[role=menu]');
  await page.run(() => {
    $('[role=menu]').remove();
    const escape = { key: 'Escape', bubbles: true, cancelable: true };
    $('#target').dispatchEvent(new KeyboardEvent('keydown', escape));
  });
  expect(await page.until(() => !fp.isOpen)).toBe(true);
});
