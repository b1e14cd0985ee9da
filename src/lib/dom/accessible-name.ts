import { isElement, isHidden } from './tree/ancestors.js';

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

/** These may be inside a title, but do not belong to its text. */
const ASIDE = 'button,select,svg,script,style,[aria-hidden=true]';

const isHiddenIn = (element: Element, part: Element): boolean =>
  isHidden(part) && !isHidden(element);

const wordsIn = (node: Node): string =>
  node instanceof Text
    ? node.data
    : isElement(node) && node.matches(ASIDE)
      ? ''
      : [...node.childNodes].map(wordsIn).join('');

/** The text of its first heading, or else of what `guess` finds, or else of its first caption. */
export function headingOf(
  element: Element,
  guess?: (element: Element) => Element | undefined,
): string | undefined {
  const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
  const CAPTION = 'figcaption,caption,legend';
  const find = (selector: string): Element | undefined =>
    [...element.querySelectorAll(selector)].find((part) => !isHiddenIn(element, part));
  const title = find(HEADING) ?? guess?.(element) ?? find(CAPTION);
  // An accordion's heading is all button.
  return title && (wordsIn(title).trim() || title.textContent!.trim());
}

/** An `<i>` may be an icon that is spelt as a word, and what has a caption has its own title. */
const NO_TITLE = `${ASIDE},i,label,textarea,pre,table,figure,fieldset,[contenteditable]`;

/** Component kits often make a title of a `<div>`. It is then what comes early, and stands out. */
function findStyledTitle(element: Element): Element | undefined {
  /** A title is among the first few pieces of text, and has at most so many letters. */
  const MOST_NODES = 12;
  const LONGEST_TITLE = 80;
  const plain = getComputedStyle(element);
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let left = MOST_NODES; left-- && texts.nextNode();) {
    const { parentElement, textContent } = texts.currentNode;
    const box = parentElement!;
    if (!textContent!.trim() || element.contains(box.closest(NO_TITLE))) continue;
    const { fontWeight, fontSize, display } = getComputedStyle(box);
    const standsOut =
      +fontWeight > +plain.fontWeight || parseFloat(fontSize) > parseFloat(plain.fontSize);
    const text = box.textContent!.trim();
    // A bold word in a sentence is not a title.
    const isWhole = display !== 'inline' || box.parentElement!.textContent!.trim() === text;
    if (standsOut && isWhole && text.length <= LONGEST_TITLE && !isHiddenIn(element, box))
      return box;
  }
}

export const titleOf = (card: Element): string | undefined => headingOf(card, findStyledTitle);
