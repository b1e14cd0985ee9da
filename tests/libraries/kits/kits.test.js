import { beforeAll, describe, expect, test } from 'vitest';
import { page, publish } from '../../support/browser.js';
import {
  expectEscapeCloses,
  expectStillOpen,
  isClickable,
  isGone,
  stopsOf,
} from '../../support/popups.js';
import { locateText, serveBuild, tagsFor, textIsGone, transitionsEnd } from './support.js';

const ALL = ['select', 'dialog', 'date', 'menu', 'toast'];
const VUE = 'vue/dist/vue.global.prod.js';
const JQUERY = 'jquery/dist/jquery.min.js';

/** Each kit's page in `pages/`, its widgets, and the prebuilt files that it needs. */
const KITS = [
  ['mui', ALL],
  ['mantine', ALL],
  [
    'element-plus',
    ALL,
    [VUE, 'element-plus/dist/index.full.min.js', 'element-plus/dist/index.css'],
  ],
  ['vuetify', ALL, [VUE, 'vuetify/dist/vuetify-labs.js', 'vuetify/dist/vuetify-labs.min.css']],
  ['primevue', ALL, [VUE, 'primevue/umd/primevue.min.js', '@primeuix/themes/umd/aura.js']],
  ['ant-design', ALL],
  ['ark-ui', ['select', 'dialog', 'menu']],
  ['radix', ['select', 'dialog', 'menu']],
  ['headless-ui', ['select', 'dialog', 'menu']],
  ['react-aria', ['select', 'dialog', 'date', 'menu']],
  ['shoelace', ['select', 'dialog', 'menu', 'toast']],
  ['shoelace#deep', ['dialog']],
  ['material-web', ['select', 'dialog', 'menu']],
  ['bootstrap', ['dialog', 'menu', 'toast']],
  [
    'jquery-ui',
    ['select', 'dialog', 'date'],
    [JQUERY, 'jquery-ui-dist/jquery-ui.min.js', 'jquery-ui-dist/jquery-ui.min.css'],
  ],
  [
    'select2',
    ['select'],
    [JQUERY, 'select2/dist/js/select2.min.js', 'select2/dist/css/select2.min.css'],
  ],
  ['choices', ['select']],
  ['tom-select', ['select']],
  ['sweetalert2', ['dialog', 'toast']],
];

const BODY = `<main><div style="height: 900px"></div><div id="target"></div></main>
  <aside><p id="behind">Aside</p><section><div>Text</div></section></aside>`;

const CSS = `
  #target { padding: 20px; background: #fff }
  #select, #dialog, #date, #menu, #toast { width: fit-content; margin-bottom: 8px }
  .panel { background: #eee; padding: 8px }
  .backdrop { position: fixed; inset: 0; background: #0005 }
  .positioner { position: fixed; inset: 0; display: grid; place-items: center }
  .centred { position: fixed; top: 40%; left: 30% }`;

beforeAll(() => serveBuild('kits'));

describe.each(KITS)('%s', (name, widgets, files = []) => {
  const [script, hash = ''] = name.split(/(?=#)/);

  /** Opens the target on a scrolled page, and clicks on a widget in it. */
  async function start(widget) {
    const head = `${tagsFor(...files)}<link rel="stylesheet" href="/kits/${script}.css">
      <script type="module" src="/kits/${script}.js"></script>`;
    await page.goto(publish(BODY, { head, css: CSS }) + hash);
    await page.until((widget) => window.lib && !!$(`#${widget} *`), widget);
    await page.run(() => {
      scrollTo({ top: 600, behavior: 'instant' });
      return (window.fp = lib.createFullpage($('#target'), { duration: 0 })).open();
    });
    await openWidget(widget);
  }

  async function openWidget(widget) {
    const hasOpener = await page.run((widget) => !!$(`#${widget} .opener`), widget);
    await page.click(hasOpener ? `#${widget} .opener` : `#${widget}`);
  }

  async function expectNothingLeft() {
    await expectStillOpen();
    await transitionsEnd();
    await expectEscapeCloses();
    expect(await page.run(() => [probe.isInert('#behind'), probe.isInert('#target')])).toEqual([
      false,
      false,
    ]);
  }

  const choices = [
    ['select', 'Pear'],
    ['date', '18'],
    ['menu', 'Rename'],
  ];
  test.each(choices.filter(([widget]) => widgets.includes(widget)))(
    'its %s opens beside its button, closes alone on Escape, and takes a choice',
    async (widget, choice) => {
      await start(widget);
      const [x, y] = await locateText(choice);
      const [left, top] = await page.run((widget) => probe.box(`#${widget}`), widget);
      expect(Math.hypot(x - left, y - top)).toBeLessThan(widget === 'date' ? 480 : 220);
      await transitionsEnd();
      await page.press('Escape');
      await textIsGone(choice);
      await expectStillOpen();
      await transitionsEnd();

      await page.click([900, 600]);
      await openWidget(widget);
      await locateText(choice);
      await transitionsEnd();
      await page.click(await locateText(choice));
      await page.until((choice) => chosen.includes(choice), choice);
      await transitionsEnd();
      await page.click([900, 600]);
      await expectNothingLeft();
    },
  );

  if (widgets.includes('dialog')) {
    test('its dialog takes typing, keeps Tab, and closes alone on Escape', async () => {
      await start('dialog');
      await isClickable('input#field');
      await transitionsEnd();
      await page.until(
        () => !['body', 'target'].includes(probe.focus()) && !$('#dialog > button:focus'),
      );
      await page.click('input#field');
      await page.type('ok');
      expect(await page.run(() => $('input#field').value)).toBe('ok');
      const stops = await stopsOf('Tab', 7);
      expect(stops).toEqual(expect.arrayContaining(['other', 'field']));
      expect(stops).not.toContain('exit');
      await page.press('Escape');
      await isGone('input#field');
      await expectNothingLeft();
    });
  }

  if (widgets.includes('toast')) {
    test('its toast is on top, and within reach of screen readers', async () => {
      await start('toast');
      const point = await locateText('Saved');
      expect(
        await page.run((point) => probe.isInert(document.elementFromPoint(...point)), point),
      ).toBe(false);
    });
  }
});
