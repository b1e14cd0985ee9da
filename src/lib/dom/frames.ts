/** The iframes at or under `root`, also in open shadow roots. */
export const framesIn = (root: Element | ShadowRoot | Document): HTMLIFrameElement[] =>
  [root as Element, ...root.querySelectorAll('*')].flatMap((node) =>
    node instanceof HTMLIFrameElement ? node : node.shadowRoot ? framesIn(node.shadowRoot) : [],
  );
