// Links in what the viewer copies from the page: captions and diagrams.
import { listen } from '../../dom/undo.js';

/** Makes `copy` lead where the page's link does, unless that URL could run a script. */
export function copyLink(link: Element, copy: Element, close: () => void): void {
  const url = link.getAttribute('href') ?? link.getAttribute('xlink:href');
  if (url === null || !URL.canParse(url, document.baseURI)) return;
  const { protocol, href } = new URL(url, document.baseURI);
  if (/^(javascript|vbscript|data|blob):$/.test(protocol)) return;
  copy.setAttribute('href', url);
  for (const name of ['target', 'rel', 'referrerpolicy', 'download']) {
    if (link.hasAttribute(name)) copy.setAttribute(name, link.getAttribute(name)!);
  }
  const { origin, pathname } = location;
  if (!href.includes('#') || href.split(/[?#]/)[0] !== origin + pathname) return;
  listen(copy, 'click', (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    clickOnceClosed(link, copy.closest('[data-lightbox-viewer]')!);
    close();
  });
}

/** The place that the link names is behind the viewer, and closing puts the page's scroll back. */
function clickOnceClosed(link: Element, viewer: Element): void {
  const stop = listen(viewer, 'fullpagechange', ({ detail }: CustomEvent) => {
    if (detail.phase === 'closing') return;
    stop();
    if (detail.phase !== 'closed') return;
    const click = new MouseEvent('click', { bubbles: true, cancelable: true, composed: true });
    queueMicrotask(() => link.dispatchEvent(click));
  });
}
