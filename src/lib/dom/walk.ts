import { renderedChildren } from './tree.js';

/** An element with more children than this is a list or a grid. */
const MOST_CHILDREN = 500;

const isBulk = (element: Element): boolean =>
  /^(table|svg|select)$/.test(element.localName) || element.childElementCount > MOST_CHILDREN;

/**
 * Yields `roots` and what is rendered in them, open shadow roots included, the shallowest first.
 * It stays out of tables, drawings and long lists, and stops after `limit` elements.
 */
export function* walk(
  roots: Iterable<Element>,
  limit = Infinity,
  enters: (element: Element) => unknown = () => true,
): Generator<Element, void> {
  const queue = new Set(roots);
  for (const element of queue) {
    if (!limit--) return;
    yield element;
    if (isBulk(element) || !enters(element)) continue;
    for (const child of renderedChildren(element)) queue.add(child);
  }
}
