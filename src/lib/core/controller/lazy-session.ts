export { sessionCode } from './create-lazy-fullpage.js';
