import { FullPageElement } from './full-page.js';

export { fullpageAll } from '../fullpage/create-fullpage.js';
export { FullPageElement };

// A page may well include the script twice, once for each widget that needs it.
if (globalThis.customElements && !customElements.get('full-page')) {
  customElements.define('full-page', FullPageElement);
}
