import { INSTALL_COMMANDS } from '$demo/manual/pages';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = () => ({ install: INSTALL_COMMANDS });
