// Opens and closes one card, and judges it by pixels and boxes, with none of the library's own rules.
import { shareChanged } from '../../support/cards.js';
import { awaitStillness } from './templates.js';

/** The share of a card's pixels that may differ. */
const MOST_CHANGED = 0.005;

/** In the page: notes the card's largest chart, map or scroller, if that is a quarter of it. */
function chooseCard(index) {
  window.fp = cards[index];
  window.card = fp.element;
  card.scrollIntoView({ block: 'center', behavior: 'instant' });
  const areaOf = (node) => node.getBoundingClientRect().width * node.getBoundingClientRect().height;
  const scrolls = (node) =>
    /auto|scroll/.test(getComputedStyle(node).overflowY) &&
    node.scrollHeight > node.clientHeight + 4;
  const [largest] = [...card.querySelectorAll('*')]
    .filter((node) => node.matches('canvas,svg,.leaflet-container') || scrolls(node))
    .filter((node) => !node.matches('.leaflet-container *'))
    .sort((first, second) => areaOf(second) - areaOf(first));
  window.part = largest && areaOf(largest) >= areaOf(card) / 4 ? largest : null;
  return {
    box: probe.box(card),
    part: part && probe.box(part),
    title: card.innerText.trim().split('\n')[0].slice(0, 28),
  };
}

/** In the page: what the open card looks like. */
function readOpenCard() {
  const exit = document.querySelector('[data-fullpage-button=exit]')?.getBoundingClientRect();
  const covered = [
    ...card.querySelectorAll(
      'a,button,input,select,textarea,[role=button],[role=tab],[data-toggle]',
    ),
  ].filter((control) => {
    const { left, right, top, bottom, width } = control.getBoundingClientRect();
    const shows =
      width > 0 && control.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    return (
      shows && left < exit.right && right > exit.left && top < exit.bottom && bottom > exit.top
    );
  });
  return {
    covers: probe.covers(card),
    isExitFree: !covered.length,
    part: part && probe.box(part),
    overflow: card.scrollHeight - card.clientHeight,
    width: innerWidth,
    height: innerHeight,
  };
}

async function shootAt(page, fraction) {
  await page.run((fraction) => probe.scrub(fraction), fraction);
  return page.screenshot();
}

export async function surveyCard(page, index, onopen) {
  const closed = await page.run(chooseCard, index);
  const settle = () => page.run(awaitStillness, closed.part ? 10 : 1);
  const land = () =>
    page.run(() => (probe.flight().forEach((animation) => animation.finish()), moving));
  await page.run(awaitStillness, 2);
  await page.run(() => void (window.brokenRules = fillRules.note(card)));
  const before = await page.screenshot();
  await page.run(() => void ((window.moving = fp.open()), probe.seek(0)));
  const first = await shootAt(page, 0);
  await land();
  await settle();
  // For longer than the library waits for a widget to answer.
  const isAtRest = await page.run(
    (frames) => fillRules.comesToRest(card, frames),
    closed.part ? 50 : 2,
  );
  const broken = [
    ...(await page.run(() => brokenRules())),
    ...(isAtRest ? [] : ['it never rests']),
  ];
  const open = await page.run(readOpenCard);
  await onopen?.();

  await page.run(() => ((window.moving = fp.close()), probe.scrub(0.9999)));
  await settle();
  const last = await page.screenshot();
  await land();
  await settle();
  const after = await page.screenshot();
  const box = await page.run(() => probe.box(card));

  const seam = Math.max(
    shareChanged(before, first, closed.box),
    shareChanged(after, last, closed.box),
  );
  const spare = open.height - closed.box[3];
  const taken = closed.part && spare > 40 ? (open.part[3] - closed.part[3]) / spare : undefined;
  // One that keeps its ratio has all that it can use once it is about as wide as the window.
  const ratioOf = ([, , width, height]) => width / height;
  const isLimitedByWidth =
    !!closed.part &&
    Math.abs(ratioOf(open.part) / ratioOf(closed.part) - 1) < 0.03 &&
    open.part[2] > 0.8 * open.width;
  return {
    title: closed.title,
    isLimitedByWidth,
    seam,
    isSeamless: seam <= MOST_CHANGED,
    taken,
    isFilled: taken === undefined ? undefined : taken >= 0.75 && open.overflow <= 1,
    broken,
    keepsRules: !broken.length,
    isExitFree: open.isExitFree,
    goesBack: open.covers && box.every((side, index) => Math.abs(side - closed.box[index]) <= 1),
  };
}
