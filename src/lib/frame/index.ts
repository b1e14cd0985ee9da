export {
  connectToHost,
  type ConnectionOptions,
  type ConnectionState,
  type HostConnection,
} from './connection.js';
export { hostFrames, type HostOptions } from './host.js';
export type { PlayerMapping } from './players.js';
