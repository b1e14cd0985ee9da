// One chunk for what is too small to be worth a request of its own.
export * as inset from '../features/inset/inset.js';
export * as keepAwake from '../features/keep-awake/wake-lock.js';
export { followStream } from './stream.js';
