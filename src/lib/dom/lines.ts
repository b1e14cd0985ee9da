/** One for all: until a range has been collected, every change of the page has to update it. */
let range: Range | undefined;

/** The boxes of a text node's lines. A test's DOM has none. */
export function linesOf(text: Node): DOMRect[] {
  range ??= new Range();
  range.selectNode(text);
  return [...(range.getClientRects?.() ?? [])];
}
