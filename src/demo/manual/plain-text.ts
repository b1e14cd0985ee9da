// The manual for language models and other tools, in the form of https://llmstxt.org.
import { PAGES } from './pages';

const [readme, ...documents] = PAGES;

/** The README's table says in a few words what each page is for. */
function describe(file: string): string {
  const row = readme.markdown.split('\n').findLast((line) => line.includes(`](${file.slice(1)})`));
  return row?.split('|')[2]?.trim() ?? '';
}

// The addresses are relative, and the same as in the repository, so the pages' own links hold too.
export const INDEX = `# svelte-fullbleed

> ${readme.markdown.split('\n\n')[1]}

## Manual

${documents.map(({ title, file }) => `- [${title}](${file.slice(1)}): ${describe(file)}`).join('\n')}

## Optional

- [The whole manual in one file](llms-full.txt): It begins with how to install
`;

export const WHOLE = PAGES.map(({ markdown }) => markdown).join('\n');

export const asText = (text: string): Response =>
  new Response(text, { headers: { 'content-type': 'text/plain; charset=utf-8' } });
