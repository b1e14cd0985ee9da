// Seeded sequences of calls, popups, dialogs, fullscreen, navigation, and an app that changes what
// the library does. `SEQUENCES=10000` makes the deep run,
// and `SEED` draws other sequences or repeats a batch that failed.
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { engine, page, publish } from '../support/browser.js';
import { launchPage } from '../support/page.js';

const SEQUENCES = Number(process.env.SEQUENCES ?? 40);
const SEED = Number(process.env.SEED ?? 20261);
const IS_DEEP = SEQUENCES > 500;
/** Each batch has a seed and a document of its own: browsers ration a document's navigations. */
const BATCH = IS_DEEP && engine === 'chromium' ? 100 : 20;
/** A sequence mostly waits for frames, so the deep run has several browsers. */
const BROWSERS = IS_DEEP ? 4 : 1;

const PAGE = `<button id="outside">Outside</button>
  <div id="around"><input id="typed" value="Typed"><main id="main">
    <div id="target" style="width: 50%"><button>Inside</button><div id="player">Player</div>
      <dialog id="inner"><button>Inner</button></dialog><div id="hint" popover>Hint</div></div>
    <p id="one">One</p><p id="two">Two</p>
  </main></div>
  <aside id="aside">Aside</aside><footer id="footer">Footer</footer>
  <dialog id="outer"><button>Outer</button></dialog><div style="height: 3000px"></div>`;

// The browser would scroll to make up for what a step removes.
const CSS = `html { overflow-anchor: none }
  #menu { position: fixed; top: 150px; left: 20px } #hint { margin: 200px 20px }`;

/** These need a visitor's gesture. */
const FULLSCREEN = ['native', 'child fullscreen', 'own fullscreen'];

const weighted = (weight, ...values) => ({ weight, arbitrary: fc.constantFrom(...values) });

const step = fc.record({
  call: fc.oneof(
    weighted(14, 'open', 'open', 'open', 'close', 'toggle', 'update', 'update'),
    weighted(2, 'remove', 'destroy'),
    weighted(3, 'menu on body', 'menu inside', 'no menu', 'popover'),
    weighted(2, 'dialog inside', 'dialog outside'),
    weighted(2, 'route', 'fragment', 'back'),
    weighted(6, 'app sets', 'app sets', 'app unsets', 'kit hides', 'app wraps focus'),
    weighted(2, ...FULLSCREEN, 'leave fullscreen'),
  ),
  who: fc.constantFrom('#target', '#target', '#main', '#two'),
  attribute: fc.constantFrom(
    ['#one', 'inert', ''],
    ['#aside', 'inert', ''],
    ['#target', 'role', 'region'],
    ['#target', 'aria-label', 'Own name'],
    ['#main', 'tabindex', '3'],
    ['#two', 'tabindex', '3'],
  ),
  wait: fc.constantFrom('none', 'none', 'task', 'arrival', 'rest', 'rest', 'frame'),
  change: fc.record(
    {
      history: fc.boolean(),
      trigger: fc.constantFrom('none', 'click'),
      lockScroll: fc.boolean(),
      trapFocus: fc.boolean(),
      exitButton: fc.boolean(),
      label: fc.constantFrom('', 'Named'),
      companions: fc.constantFrom(null, '#outside'),
      duration: fc.constantFrom(0, 40),
    },
    { requiredKeys: [] },
  ),
});

const sequences = fc.record({
  steps: fc.array(step, { maxLength: 14, size: 'max' }),
  leavesByKey: fc.boolean(),
  /** What else wants Escape: a dialog with a form around the targets, or a shortcut of the page. */
  rival: fc.constantFrom('none', 'dialog', 'capturing dialog', 'shortcut'),
});

async function playSteps(tab, steps) {
  const at = steps.findIndex(({ call }) => FULLSCREEN.includes(call));
  if (at < 0) return tab.run((steps) => sequence.play(steps), steps);
  await tab.run((...given) => sequence.play(...given), steps.slice(0, at), steps[at]);
  await tab.press('f');
  await playSteps(tab, steps.slice(at + 1));
}

/** Three targets, two dialogs, a menu and a popover take one Escape each, and a few to spare. */
async function leaveByKey(tab) {
  for (let press = 0; press < 12; press++) {
    if (!(await tab.run(() => sequence.isAnyOpen()))) return [];
    await tab.press('Escape');
    await tab.run(() => probe.frame());
  }
  return ['Escape does not close it'];
}

async function findFaults(tab, { steps, leavesByKey, rival }) {
  await tab.run((rival) => sequence.begin(rival), rival);
  await playSteps(tab, steps);
  const faults = leavesByKey
    ? [...(await tab.run(() => sequence.inspect())), ...(await leaveByKey(tab))]
    : [];
  return [...faults, ...(await tab.run(() => sequence.end()))];
}

function describeSteps({ steps, leavesByKey, rival }) {
  const describe = ({ call, who, attribute, wait, change }) =>
    `${call} ${/^app .*sets/.test(call) ? attribute : who} (${wait})${call === 'update' ? Object.entries(change).join(' ') : ''}`;
  return [`rival: ${rival}`, ...steps.map(describe), leavesByKey ? 'Escape' : 'destroy'].join('; ');
}

/** Gives the report of the first sequence that fails, or nothing. */
async function playBatch(tab, address, seed) {
  await tab.goto(address);
  await tab.until(() => window.lib && window.sequence);
  const property = fc.asyncProperty(sequences, async (drawn) => {
    const faults = await findFaults(tab, drawn);
    if (faults.length) throw new Error(faults.join('\n'));
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: BATCH,
    endOnFailure: true,
  });
  return failed ? [`Seed ${seed}: ${errorInstance}\n${describeSteps(counterexample[0])}`] : [];
}

async function openTab() {
  const tab = await launchPage(engine);
  onTestFinished(tab.close);
  return tab;
}

test(
  `leaves a way out, and ends as it began, after each of ${SEQUENCES} sequences`,
  { timeout: 90_000 + SEQUENCES * 500 },
  async () => {
    const address = publish(PAGE, { css: CSS, head: '<script src="/sequence.js"></script>' });
    const seeds = Array.from({ length: Math.ceil(SEQUENCES / BATCH) }, (_, index) => SEED + index);
    const tabs = [page, ...(await Promise.all(Array.from({ length: BROWSERS - 1 }, openTab)))];
    const reports = [];
    await Promise.all(
      tabs.map(async (tab) => {
        await tab.resize(500, 400);
        while (seeds.length) reports.push(...(await playBatch(tab, address, seeds.shift())));
      }),
    );
    expect(reports).toEqual([]);
  },
);
