import { Lazy } from '../../dom/loading/lazy.js';
import type { FullpageController } from '../types.js';
import { createController, type SessionCode } from './controller.js';
import * as sessionCode from './session-code.js';

const code = new Lazy<SessionCode>(async () => sessionCode);

/**
 * For an element that brings its own effect and lays itself out, as the lightbox's viewer does.
 * Its visitors fetch neither the default motion nor `fill`.
 */
export function createBareFullpage(target: Element): FullpageController {
  code.module = sessionCode;
  return createController(code, target);
}
