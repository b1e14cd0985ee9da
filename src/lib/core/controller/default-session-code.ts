// The code for opening an element that someone else wrote: with a motion, and a layout for its content.
import { OpenLayout } from '../expanded/open-layout.js';
import { morph } from '../motion/morph.js';
import type { SessionDefaults } from './session.js';

export * from './session-code.js';

export const defaults: SessionDefaults = { effect: morph, Layout: OpenLayout };
