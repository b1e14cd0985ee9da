import { isElement, selfAndAncestors } from './tree/ancestors.js';
import { listen, type Undo } from './undo.js';

export { eventPath, isElement, isHidden, selfAndAncestors } from './tree/ancestors.js';

/** An element, a selector for one, or a function that gives one when it is needed. */
export type ElementSource = Element | string | null | (() => Element | null | undefined);

export const isInside = (element: Element, ancestor: Element): boolean =>
  selfAndAncestors(element).includes(ancestor);

/** Follows `activeElement` or `fullscreenElement` down through shadow roots. */
export function deepest(read: (root: DocumentOrShadowRoot) => Element | null): Element | null {
  let found = read(document);
  for (let inner; found?.shadowRoot && (inner = read(found.shadowRoot)) && inner !== found;) {
    found = inner;
  }
  return found;
}

export const focusedElement = (): HTMLElement | null =>
  deepest((root) => root.activeElement) as HTMLElement | null;

export function findElement(source: ElementSource | undefined): Element | null | undefined {
  if (typeof source === 'string') return document.querySelector(source);
  return typeof source === 'function' ? source() : source;
}

/** `matches`, for selectors such as `:open`, which some browsers and jsdom do not know. */
export function isInState(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

/** A form's `children` is its field of that name, if it has one. */
export const childrenOf = (parent: ParentNode): Element[] =>
  [...parent.childNodes].filter(isElement) as Element[];

/** An element's children as they are rendered: through its shadow root, or as a slot is filled. */
export function renderedChildren(element: Element): Element[] {
  const slotted = (element as HTMLSlotElement).assignedElements?.();
  return slotted?.length ? slotted : childrenOf(element.shadowRoot ?? element);
}

export const hasOwnText = (element: Element): boolean =>
  [...element.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.textContent!.trim(),
  );

/** The one child that an element holds besides those that match `ignored`, if it has no text of its own. */
export function onlyChildOf(parent: Element, ignored?: string): Element | undefined {
  /** More children than this are not looked through for an only one. */
  const MOST_CHILDREN = 8;
  if (parent.childElementCount > MOST_CHILDREN || parent.shadowRoot) return;
  const [child, another] = childrenOf(parent).filter((node) => !ignored || !node.matches(ignored));
  return hasOwnText(parent) || another ? undefined : child;
}

/** An element with more children than this is a list or a grid. */
const LONG_LIST = 500;

const isBulk = (element: Element): boolean =>
  /^(table|svg|select)$/.test(element.localName) || element.childElementCount > LONG_LIST;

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

export const fullscreenElement = (): Element | null =>
  deepest((root) => root.fullscreenElement ?? null);

/** Also true of an element that another fullscreen element now covers. */
export const isFullscreen = (element: Element): boolean =>
  element === fullscreenElement() || isInState(element, ':fullscreen');

export const onFullscreenChange = (listener: () => void): Undo =>
  listen(document, 'fullscreenchange', listener);
