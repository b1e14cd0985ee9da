import { expect } from 'vitest';
import { PATIENCE } from './until.js';

/** Opens a deep-linked card, follows `#onward` in it, and goes Back, Forward and through a reload. */
export async function walkHistory(page, { clickOn = page.click, card, from, query, to }) {
  const read = (card) => [
    location.pathname + location.search,
    document.querySelector(card) && (document.querySelector(card).dataset.fullpage ?? 'closed'),
    !!document.querySelector('[inert]'),
  ];
  const agrees = (address, phase) =>
    expect
      .poll(() => page.peek(read, card), { timeout: PATIENCE })
      .toEqual([address, phase, phase === 'open']);
  const go = (steps) => page.run((steps) => void setTimeout(() => history.go(steps)), steps);

  await clickOn(`${card} button`);
  await agrees(from + query, 'open');
  await page.click('#onward');
  await agrees(to, null);
  await go(-1);
  await agrees(from + query, 'open');
  await go(1);
  await agrees(to, null);
  await go(-1);
  await agrees(from + query, 'open');
  await go(-1);
  await agrees(from, 'closed');
  await go(1);
  await agrees(from + query, 'open');
  await page.reload();
  await agrees(from + query, 'open');
  await page.press('Escape');
  await agrees(from, 'closed');
}
