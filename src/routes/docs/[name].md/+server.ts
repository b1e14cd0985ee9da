import { error } from '@sveltejs/kit';
import { PAGES } from '$demo/manual/pages';
import { asText } from '$demo/manual/plain-text';
import type { EntryGenerator, RequestHandler } from './$types';

export const prerender = true;

export const entries: EntryGenerator = () =>
  PAGES.flatMap(({ name, file }) => (file.startsWith('/docs/') ? { name: name! } : []));

export const GET: RequestHandler = ({ params }) =>
  asText(
    PAGES.find(({ name }) => name === params.name)?.markdown ??
      error(404, 'The manual has no such page.'),
  );
