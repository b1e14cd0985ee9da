import { Lazy } from '../../dom/loading/lazy.js';
import type { SessionCode } from './controller.js';

export const sessionCode = new Lazy<SessionCode>(() => import('./default-session-code.js'));
