import { error } from '@sveltejs/kit';
import { PAGES, renderPage } from '$demo/manual/pages';
import type { EntryGenerator, PageServerLoad } from './$types';

export const entries: EntryGenerator = () => PAGES.map(({ name }) => ({ name }));

export const load: PageServerLoad = async ({ params }) => {
  const current = PAGES.findIndex(({ name }) => name === params.name);
  const page = PAGES[current] ?? error(404, 'The manual has no such page.');
  return {
    title: page.title,
    html: await renderPage(page),
    pages: PAGES.map(({ name, title }) => ({ name, title })),
    current,
    headings: page.sections
      .filter(({ depth }) => depth === 2)
      .map(({ id, heading }) => ({ id, heading })),
  };
};
