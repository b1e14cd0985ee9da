import { readdirSync, readFileSync } from 'node:fs';
import { marked } from 'marked';
import { inRoot } from './paths.js';

export const DOCS = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync(inRoot('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readDoc = (file) => readFileSync(inRoot(file), 'utf8');

/** The Markdown tokens of one type in a page, at any depth. */
export function tokensOf(file, type) {
  const found = [];
  marked.walkTokens(marked.lexer(readDoc(file)), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

/** The text of a page's code blocks in one language. */
export const examplesIn = (file, language) =>
  tokensOf(file, 'code')
    .filter(({ lang }) => lang === language)
    .map(({ text }) => text);
