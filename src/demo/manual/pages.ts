// The manual's pages: the README, and then docs/*.md and the changelog in the order of the README's table.
import { posix } from 'node:path';
import { resolve } from '$app/paths';
import readme from '../../../README.md?raw';
import { readSections, renderMarkdown, type Section } from './markdown';

export interface Page {
  /** Its part of the address. The README has none. */
  name?: string;
  title: string;
  file: string;
  markdown: string;
  sections: Section[];
}

const documents = import.meta.glob<string>(['/docs/*.md', '/CHANGELOG.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});
const pictures = import.meta.glob<string>('/docs/*.{webp,png,jpg,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

function readPage(file: string, markdown: string): Page {
  const sections = readSections(markdown);
  return {
    name: posix.basename(file, '.md'),
    title: sections[0].heading,
    file,
    markdown,
    sections,
  };
}

function placeInTable({ file }: Page): number {
  const place = readme.lastIndexOf(`](${file.slice(1)})`);
  return place < 0 ? readme.length : place;
}

export const PAGES: Page[] = [
  { ...readPage('/README.md', readme), name: undefined, title: 'Overview' },
  ...Object.entries(documents)
    .map(([file, markdown]) => readPage(file, markdown))
    .sort((one, other) => placeInTable(one) - placeInTable(other)),
];

/** The README's first commands, so that the landing page shows the same. */
export const INSTALL_COMMANDS = readme.match(/```sh\n(.*?)\n```/s)![1];

function locate(href: string, from: Page): string | undefined {
  if (/^(#|\w+:)/.test(href)) return href;
  const [path, anchor] = href.split(/(?=#)/);
  const file = posix.join(posix.dirname(from.file), path);
  const page = PAGES.find((page) => page.file === file);
  if (!page) return pictures[file];
  return resolve('/(site)/manual/[[name]]', { name: page.name }) + (anchor ?? '');
}

export const renderPage = (page: Page): Promise<string> =>
  renderMarkdown(page.markdown, (href) => locate(href, page));
