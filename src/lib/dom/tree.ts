/** An element, a selector for one, or a function that gives one when it is needed. */
export type ElementSource = Element | string | null | (() => Element | null | undefined);

/** The element and its ancestors as they are rendered: through slots, and out of shadow roots. */
export function selfAndAncestors(element: Element): Element[] {
  const chain: Element[] = [];
  let node: Element | undefined = element;
  while (node) {
    chain.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot)?.host;
  }
  return chain;
}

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

/** The elements that an event passed through, innermost first. */
export const eventPath = (event: Event): Element[] => event.composedPath().filter(isElement);

export const isElement = (value: unknown): value is Element => (value as Node)?.nodeType === 1;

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

export const isHidden = (element: Element): boolean =>
  !element.isConnected || element.checkVisibility?.() === false;

/** A form's `children` is its field of that name, if it has one. */
export const childrenOf = (parent: ParentNode): Element[] =>
  [...parent.childNodes].filter(isElement) as Element[];

/** An element's children as they are rendered: through its shadow root, or as a slot is filled. */
export function renderedChildren(element: Element): Element[] {
  const slotted = (element as HTMLSlotElement).assignedElements?.();
  return slotted?.length ? slotted : childrenOf(element.shadowRoot ?? element);
}

/** A DOM patcher may have turned a node of ours into one of the app's, which then has no `mark`. */
export function removeOwnNode(node: Element, mark: string): void {
  if (node.hasAttribute(mark)) node.remove();
}
