const adopted = new WeakMap<Node, Set<string>>();

/**
 * Adds CSS to the document or shadow root that holds `node`, once and for good: adding or removing
 * a sheet lays out the whole page again. A constructed sheet passes a strict CSP.
 */
export function adoptStyles(node: Node, css: string): void {
  const root = (node.isConnected ? node.getRootNode() : document) as Document | ShadowRoot;
  const done = adopted.get(root) ?? new Set();
  if (done.has(css) || !root.adoptedStyleSheets) return;
  adopted.set(root, done.add(css));
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
