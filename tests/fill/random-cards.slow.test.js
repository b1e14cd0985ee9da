// Seeded cards, put together from common layouts. `CARDS=1000` makes the deep run, and `SEED` draws others.
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { engine, page, publish } from '../support/browser.js';
import { launchPage } from '../support/page.js';

const CARDS = Number(process.env.CARDS ?? 32);
const SEED = Number(process.env.SEED ?? 3001);
/** A card mostly waits for frames, so the deep run has several browsers. */
const BROWSERS = CARDS > 100 ? 4 : 1;
// WebKitGTK's window cannot be as narrow as a phone.
const SIZES = { desktop: [1280, 720], phone: [engine === 'webkit' ? 500 : 390, 844] };

const TEXT = 'Orders rose in every region but the north, where the new depot opened late.';
const rows = (count) => '<tr><td>North</td><td>4,210</td></tr>'.repeat(count);
const picture = (style, size = '900x1000') =>
  `<img src="/picture/${size}.png" alt="" style="${style}">`;
const chart = (kind) => `<div data-main data-chart="${kind}" style="height: 100%"></div>`;

/** These need a wrapper that has a height. */
const WRAPPED = {
  'a canvas chart': chart('canvas observer'),
  'an SVG chart': chart('svg observer'),
  'a chart that watches the window': chart('svg window'),
  'a chat': `<div data-main style="height: 100%; overflow: auto">${`<p>${TEXT}</p>`.repeat(40)}</div>`,
  'a scrolling table': `<div data-main style="height: 100%; overflow: auto"><table style="width: 100%">${rows(60)}</table></div>`,
  'a cropped picture': picture('display: block; width: 100%; height: 100%; object-fit: cover'),
};
const PLAIN = {
  'a picture beside text': `<div style="display: flex; gap: 12px; align-items: flex-start">${picture('width: 45%')}<p>${TEXT}</p></div>`,
  'a picture between paragraphs': `<p data-together>${TEXT}</p><div data-together>${picture('display: block; width: 100%', '1200x600')}</div><p data-together>${TEXT}</p>`,
  'two rows of pictures': `<div style="display: grid; gap: 8px">${picture('width: 100%', '1200x400').replace('<img', '<img data-together').repeat(2)}</div>`,
  'a video': '<video src="/clip.webm" controls muted style="display: block; width: 100%"></video>',
  'a table': `<table style="width: 100%">${rows(6)}</table>`,
  'a form':
    '<form><p data-together><input aria-label="Name"></p><textarea data-together aria-label="Note" style="display: block; width: 90%; height: 90px"></textarea><p data-together><button>Send</button></p></form>',
};

/** The styles of the card, of its body, and of the wrapper in that. */
const WRAPPERS = {
  pixels: ['', '', 'height: 220px'],
  percent: ['height: 420px', 'height: 60%', 'height: 100%'],
  ratio: ['', '', 'aspect-ratio: 16 / 9'],
  flex: [
    'height: 420px; display: flex; flex-direction: column',
    'flex: 1; min-height: 0',
    'height: 100%',
  ],
  'flex that scrolls': [
    'height: 420px; display: flex; flex-direction: column',
    'flex: 1; min-height: 0; overflow: auto',
    'height: 220px',
  ],
  grid: [
    'height: 420px; display: grid; grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr)',
    'grid-row: 2; min-height: 0',
    'height: 100%',
  ],
};
const HEADERS = {
  none: '',
  title: '<h2>Revenue</h2>',
  tools:
    '<header style="display: flex; justify-content: space-between"><h2 data-line>Revenue</h2><button data-line>Export</button></header>',
  inline:
    '<b data-line>Revenue</b> <button data-line>Week</button> <button data-line>Month</button>',
};
const FOOTERS = {
  none: '',
  text: '<footer>Updated today</footer>',
  button: '<footer><button>More</button></footer>',
};
const PARENTS = {
  block: 'max-width: 520px',
  grid: 'display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); align-items: start',
  flex: 'display: flex; flex-direction: column; max-width: 440px',
};
const LOOKS = {
  padded: 'padding: 16px; border: 1px solid; border-radius: 12px',
  clipping: 'padding: 16px; overflow: hidden',
  bare: '',
};

const keyOf = (table) => fc.constantFrom(...Object.keys(table));
const recipe = fc.record({
  content: keyOf({ ...WRAPPED, ...PLAIN }),
  wrapper: keyOf(WRAPPERS),
  header: keyOf(HEADERS),
  footer: keyOf(FOOTERS),
  parent: keyOf(PARENTS),
  look: keyOf(LOOKS),
  change: fc.constantFrom('none', 'none', 'a notice comes', 'the body is rendered again'),
  // Long enough for `fill` to have judged a chart.
  lingers: fc.integer({ min: 0, max: 5 }).map((draw) => !draw),
});

function markupOf({ content, wrapper, header, footer, parent, look }) {
  const [card, body, box] = WRAPPERS[wrapper];
  const isPlain = content in PLAIN;
  const inner = isPlain ? PLAIN[content] : `<div style="${box}">${WRAPPED[content]}</div>`;
  // Loose inline boxes would each be an item.
  const top =
    /display/.test(card) && header === 'inline' ? `<div>${HEADERS[header]}</div>` : HEADERS[header];
  return `<div style="${PARENTS[parent]}"><section id="target" style="box-sizing: border-box; ${card}; ${LOOKS[look]}">
    ${top}<div class="body scroll" style="${body}; ${isPlain && card ? 'overflow: auto' : ''}">${inner}</div>${FOOTERS[footer]}
    </section><aside>Beside it</aside></div>`;
}

const SCRIPTS = ['fill-rules', 'widgets', 'check-card'].map(
  (name) => `<script src="/${name}.js"></script>`,
);

test.each(Object.keys(SIZES))(
  `${CARDS / 2} cards of seed ${SEED} keep the rules of sizing on a %s`,
  async (size) => {
    const cards = fc.sample(recipe, {
      seed: SEED + SIZES[size][1],
      numRuns: CARDS / 2,
      unbiased: true,
    });
    const url = publish('<main></main>', {
      head: SCRIPTS.join(''),
      css: 'body { margin: 16px } h2 { margin: 0 0 8px }',
    });
    const others = await Promise.all(
      Array.from({ length: BROWSERS - 1 }, () => launchPage(engine)),
    );
    onTestFinished(() => Promise.all(others.map((other) => other.close())));
    const failures = [];
    async function checkCardsOn(page) {
      await page.resize(...SIZES[size]);
      await page.goto(url);
      await page.until(() => window.lib);
      for (let card; (card = cards.pop());) {
        const broken = await page.run((card) => checkCard(card), {
          ...card,
          markup: markupOf(card),
        });
        if (broken.length)
          failures.push(`${Object.values(card).join(' | ')}: ${broken.join('; ')}`);
      }
    }
    await Promise.all([page, ...others].map(checkCardsOn));
    expect(failures).toEqual([]);
  },
  60_000 + CARDS * 1000,
);
