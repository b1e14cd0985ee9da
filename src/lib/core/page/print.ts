import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { findOutside } from '../../dom/outside.js';
import { UndoMap } from '../../dom/undo-map.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import styles from './print.css?inline';

export interface PrintScope {
  /** Has this element printed alone, or with `false`, the whole page. */
  update(element: Element | false): void;
  release: Undo;
}

export function createPrintScope(): PrintScope {
  const hidden = new UndoMap<Element>();
  const around = new UndoMap<Element>();
  const mark = (role: string) => (element: Element) => {
    adoptStyles(element, styles);
    return borrowAttribute(element, 'data-fullpage-print', role);
  };
  return {
    update(element) {
      const page = element ? findOutside(document.body, [element]) : undefined;
      if (element) adoptStyles(element, styles);
      hidden.keepOnly(page?.outside ?? [], mark('hide'));
      around.keepOnly(page?.ancestors ?? [], mark('around'));
    },
    release: undoAll(hidden.clear, around.clear),
  };
}
