import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { readSections, renderMarkdown } from '../../src/demo/manual/markdown.ts';
import { DOCS, examplesIn, readDoc, tokensOf } from '../support/docs.js';
import { inRoot } from '../support/paths.js';

function arrives(href, from) {
  const [path, anchor] = href.split('#');
  const file = path ? posix.join(posix.dirname(from), path) : from;
  if (!existsSync(inRoot(file))) return false;
  return !anchor || readSections(readDoc(file)).some(({ id }) => id === anchor);
}

test.each(DOCS)('every link in %s arrives', (file) => {
  const links = [...tokensOf(file, 'link'), ...tokensOf(file, 'image')].map(({ href }) => href);
  expect(links.filter((href) => !/^\w+:/.test(href) && !arrives(href, file))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const listed = tokensOf('README.md', 'table')
    .at(-1)
    .rows.map(([cell]) => cell.tokens[0].href);
  expect(listed.sort()).toEqual(DOCS.slice(1).sort());
});

test('the README installs the current version', () => {
  const { version } = JSON.parse(readDoc('package.json'));
  const files = examplesIn('README.md', 'sh')[0].match(/[\w.-]+\.tgz/g);
  expect(new Set(files)).toEqual(new Set([`svelte-fullbleed-${version}.tgz`]));
});

test('the site gives headings the anchors of GitHub, and shows code as text', async () => {
  const markdown = '# `<full-page>`\n## Use\n## Use\n```html\n<img onerror="x">\n```\n[a](../b.ts)';
  const html = await renderMarkdown(markdown, () => undefined);
  const ids = ['full-page', 'use', 'use-1'];
  expect(readSections(markdown).map(({ id }) => id)).toEqual(ids);
  expect([...html.matchAll(/ id="(.*?)"/g)].map(([, id]) => id)).toEqual(ids);
  expect(html).not.toMatch(/<img|<full-page|b\.ts/);
}, 30_000);
