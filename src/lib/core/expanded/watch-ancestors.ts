import { watchSize } from '../../dom/measure.js';
import { isHidden, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** Watches what the app does to an open element's place. Its content is not observed. */
export function watchAncestors(
  element: Element,
  /** The element left the document, was hidden, or lost the library's attributes. */
  onremove: () => void,
  /** Children came, went or moved around the element or an ancestor. */
  onmove: () => void,
  /** Its classes or the page's theme may have changed. `isOwn` says that it was the element's. */
  onrestyle?: (isOwn: boolean) => void,
): Undo {
  const observer = new MutationObserver((records) => {
    // A DOM patcher, such as morphdom, strips the attributes that the app's markup does not have.
    if (!element.isConnected || !element.hasAttribute('data-fullpage')) return onremove();
    if (records.some(({ type }) => type === 'childList')) {
      observe();
      onmove();
    }
    const restyled = records.filter(({ type }) => type === 'attributes');
    if (restyled.length) onrestyle?.(restyled.some(({ target }) => target === element));
  });

  function observe(): void {
    observer.disconnect();
    for (const node of selfAndAncestors(element)) {
      const childList = node !== element;
      observer.observe(node, { childList, attributeFilter: ['class', 'style', 'data-theme'] });
      if (childList && node.shadowRoot) observer.observe(node.shadowRoot, { childList });
    }
  }

  observe();
  const scheme = globalThis.matchMedia?.('(prefers-color-scheme:dark)');
  return undoAll(
    () => observer.disconnect(),
    watchSize(element, () => isHidden(element) && onremove()),
    scheme && listen(scheme, 'change', () => onrestyle?.(false)),
  );
}
