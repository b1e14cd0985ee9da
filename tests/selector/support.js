import { page, visitComponent } from '../support/browser.js';

export const EXPAND = '[data-fullpage-button=expand]';
export const EXIT = '[data-fullpage-button=exit]';

/** The rules of the usual Markdown themes that a button could upset. */
export const PROSE = `
  article { width: 600px; margin: 40px auto }
  p { margin: 16px 0 }
  pre { margin: 24px 0; padding: 12px 16px; overflow-x: auto; color: #eee; background: #123 }
  table { width: 100%; margin: 24px 0; border-collapse: collapse }
  th { padding: 0 0 8px; text-align: end }
  .scroller { overflow-x: auto }
  .answer > :last-child { margin-bottom: 0 }
  pre + p { margin-top: 40px }`;

export const table = (rows, name = 'Station') =>
  `<table><thead><tr><th>${name}</th><th>Rain</th></tr></thead><tbody>${Array.from(
    { length: rows },
    (_, row) =>
      `<tr><td><a href="#${row}" id="link-${row}">Row ${row}</a></td><td>${row}</td></tr>`,
  ).join('')}</tbody></table>`;

export const code = (text = 'let rain = 12;') => `<pre><code>${text}</code></pre>`;

/** Resolves once the buttons have been placed. */
export async function visitChat(html, props = {}, { css = '', ...settings } = {}) {
  await visitComponent('Chat', { html, ...props }, { css: PROSE + css, ...settings });
  await page.until(() => $('[data-fullpage-beside]')?.style.length);
}

/** The visitor's first interaction, and the chunks that it brings. */
export async function interact() {
  await page.press('Shift');
  await page.until(() =>
    performance.getEntriesByType('resource').some(({ name }) => /optional-code/.test(name)),
  );
  await page.run(() => probe.steady());
}

export const opens = () => page.until(() => $('[data-fullpage=open]'));
export const closes = () => page.until(() => !$('[data-fullpage]'));

export const render = (html) =>
  page.run(async (html) => {
    app.render(html);
    await probe.frame();
    await probe.frame();
  }, html);

/** In the page: what is wrong with each expand button. */
export function findFaults() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const lines = [];
  while (walker.nextNode()) {
    const range = new Range();
    range.selectNode(walker.currentNode);
    const text = walker.currentNode.data.trim();
    if (text) lines.push(...[...range.getClientRects()].map((rect) => [text, rect]));
  }
  return probe.all('[data-fullpage-button=expand]').flatMap((button) => {
    const { left, top, right, bottom } = button.getBoundingClientRect();
    const isHit = [top + 3, bottom - 3].every((y) =>
      button.contains(document.elementFromPoint((left + right) / 2, y)),
    );
    const covers = ([, line]) =>
      line.left < right - 1 &&
      line.right > left + 1 &&
      line.top < bottom - 1 &&
      line.bottom > top + 1;
    return [
      ...(isHit ? [] : ['is hidden']),
      ...lines.filter(covers).map(([text]) => `covers ${text}`),
    ];
  });
}
