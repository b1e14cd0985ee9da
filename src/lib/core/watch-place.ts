import { watchSize } from './measure.js';
import { isHidden, lineage } from './tree.js';
import { listen, undoAll, type Undo } from './undo.js';

interface PlaceListeners {
  /** The element left the document, or an ancestor hid it. */
  ongone(): void;
  /** Children came, went or moved around the element or an ancestor. */
  onshuffle(): void;
  /** Its classes or the page's theme may have changed. `own` says that it was the element's. */
  onrestyle(own: boolean): void;
}

/** Watches what the app does to an open element's place. Its content is not observed. */
export function watchPlace(
  element: Element,
  { ongone, onshuffle, onrestyle }: PlaceListeners,
): Undo {
  const observer = new MutationObserver((records) => {
    if (!element.isConnected) return ongone();
    if (records.some(({ type }) => type === 'childList')) {
      observe();
      onshuffle();
    }
    const restyled = records.filter(({ type }) => type === 'attributes');
    if (restyled.length) onrestyle(restyled.some(({ target }) => target === element));
  });

  function observe(): void {
    observer.disconnect();
    for (const node of lineage(element)) {
      const childList = node !== element;
      observer.observe(node, { childList, attributeFilter: ['class', 'style', 'data-theme'] });
      if (childList && node.shadowRoot) observer.observe(node.shadowRoot, { childList });
    }
  }

  observe();
  const scheme = globalThis.matchMedia?.('(prefers-color-scheme:dark)');
  return undoAll(
    () => observer.disconnect(),
    watchSize(element, () => isHidden(element) && ongone()),
    scheme && listen(scheme, 'change', () => onrestyle(false)),
  );
}
