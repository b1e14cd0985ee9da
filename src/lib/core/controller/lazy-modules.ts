// The concerns that not every visitor needs. `lazy-session.ts` has the code for opening itself.
import { Lazy } from '../../dom/lazy.js';

export const pageBehindCode = new Lazy(() => import('../page/page-behind.js'));

export const companionsCode = new Lazy(() => import('../companions/companions.js'));

export const historyCode = new Lazy(() => import('../history/history-link.js'));
