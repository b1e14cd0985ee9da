import { adoptStyles } from '../../dom/adopt-styles.js';
import { copyCaption } from './copy-caption.js';
import styles from './rich-caption.css?inline';

/** Fills `element` with a caption of the page, with its links, emphasis, line breaks and maths. */
export function showCaption(element: Element, source: Element, close: () => void): void {
  adoptStyles(element, styles);
  element.replaceChildren();
  copyCaption(source, element, close);
  if (!element.textContent!.trim() && !element.querySelector('img,svg')) element.replaceChildren();
}
