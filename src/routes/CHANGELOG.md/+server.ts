import { PAGES } from '$demo/manual/pages';
import { asText } from '$demo/manual/plain-text';

export const prerender = true;

export const GET = (): Response => asText(PAGES.find(({ name }) => name === 'CHANGELOG')!.markdown);
