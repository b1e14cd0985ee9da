// The concerns that not every visitor needs. `lazy-session.ts` has the code for opening itself.
import { Lazy } from '../../dom/lazy.js';

export const pageBehindCode = new Lazy(() => import('../page/page-behind.js'));

export const companionsCode = new Lazy(() => import('../companions/companions.js'));

export const groupCode = new Lazy(() => import('../group/join-group.js'));

export const wakeLockCode = new Lazy(() => import('../slideshow/wake-lock.js'));

export const historyCode = new Lazy(() => import('../history/history-link.js'));
