// The concerns that not every opening needs. Only the code for opening imports this file, which
// tells a bundler that what they share with it has loaded, and needs no files of its own.
import { Lazy } from '../../dom/loading/lazy.js';

export const pageBehindCode = new Lazy(() => import('../page/page-behind.js'));

export const companionsCode = new Lazy(() => import('../../features/companions/companions.js'));

export const groupCode = new Lazy(() => import('../../features/group/join-group.js'));

export const wakeLockCode = new Lazy(() => import('../../features/keep-awake/wake-lock.js'));
