export { connectToHost } from './connection.js';
export { hostFrames, type HostOptions, type PlayerMapping } from './host.js';
export type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';
