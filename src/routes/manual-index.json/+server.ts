import { json } from '@sveltejs/kit';
import { PAGES } from '$demo/manual/pages';
import type { Entry } from '$demo/manual/search';

export const prerender = true;

const entries: Entry[] = PAGES.flatMap(({ name, title, sections }) =>
  sections.map(({ id, heading, text }) => ({ name, title, anchor: id, heading, text })),
);

export const GET = (): Response => json(entries);
