export { connectToHost } from './connection.js';
export { hostFrames, type HostOptions } from './host.js';
export type { PlayerMapping } from './players.js';
export type { ConnectionOptions, ConnectionState, HostConnection } from './types.js';
