// What loads before the opening code imports these from here, and so leaves out the rest of `tree.ts`.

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

/** The elements that an event passed through, innermost first. */
export const eventPath = (event: Event): Element[] => event.composedPath().filter(isElement);

export const isElement = (value: unknown): value is Element => (value as Node)?.nodeType === 1;

export const isHidden = (element: Element): boolean =>
  !element.isConnected || element.checkVisibility?.() === false;
