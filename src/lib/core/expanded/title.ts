import { ASIDE, headingOf, isHiddenIn } from '../../dom/accessible-name.js';

/** An `<i>` may be an icon that is spelt as a word, and what has a caption has its own title. */
const NO_TITLE = `${ASIDE},i,label,textarea,pre,table,figure,fieldset,[contenteditable]`;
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
    const text = box.textContent!.trim();
    // A bold word in a sentence is not a title.
    const isWhole = display !== 'inline' || box.parentElement!.textContent!.trim() === text;
    if (standsOut && isWhole && text.length <= LONGEST_TITLE && !isHiddenIn(element, box))
      return box;
  }
}

export const titleOf = (card: Element): string | undefined => headingOf(card, findStyledTitle);
