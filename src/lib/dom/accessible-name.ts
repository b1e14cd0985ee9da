/** The name that an element's own attributes give it. */
export function ownName(element: Element): string | undefined {
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-labelledby')?.split(' ');
  return [
    ids?.map((id) => root.getElementById?.(id)?.textContent).join(' '),
    ...['aria-label', 'alt', 'title'].map((name) => element.getAttribute(name)),
    (element as HTMLInputElement).labels?.[0]?.textContent,
  ]
    .map((name) => name?.trim())
    .find(Boolean);
}

const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading],figcaption,caption,legend';
const NO_TITLE = 'button,label,select,textarea,svg,table,pre,script,style,[contenteditable]';
/** A title is among the first few pieces of text, and has at most so many letters. */
const MOST_NODES = 12;
const LONGEST_TITLE = 80;

/** Component kits often make a title of a `<div>`. It is then what comes early, and stands out. */
function findStyledTitle(element: Element): Element | undefined {
  const plain = getComputedStyle(element);
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let left = MOST_NODES; left-- && texts.nextNode();) {
    const { parentElement, textContent } = texts.currentNode;
    const box = parentElement!;
    if (!textContent!.trim() || element.contains(box.closest(NO_TITLE))) continue;
    const { fontWeight, fontSize, display } = getComputedStyle(box);
    const standsOut =
      +fontWeight > +plain.fontWeight || parseFloat(fontSize) > parseFloat(plain.fontSize);
    // A bold word in a sentence is none.
    const isWhole =
      display !== 'inline' || box.parentElement!.textContent!.trim() === box.textContent!.trim();
    if (standsOut && isWhole && box.textContent!.trim().length <= LONGEST_TITLE) return box;
  }
}

export const headingOf = (element: Element): string | undefined =>
  (element.querySelector(HEADING) ?? findStyledTitle(element))?.textContent?.trim();
