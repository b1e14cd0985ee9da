import { asText, INDEX } from '$demo/manual/plain-text';

export const prerender = true;

export const GET = (): Response => asText(INDEX);
