import { borrowAttribute } from './borrow.js';
import { adoptStyles } from './stylesheet.js';
import { undoAll, type Undo } from './undo.js';

/** Not a canvas: a chart library sizes that itself. */
const MEDIA = 'img,video,iframe';

/** What may stand beside the media without making it one thing among several. */
const TRIMMINGS =
  'figcaption,source,script,style,template,[data-fullpage-toggle],[data-fullpage-controls],[data-fullpage-opener]';

const STYLES =
  '@layer base.fullpage{@media screen{' +
  '[data-fullpage-lone=holder]{display:flex!important;flex-direction:column!important}' +
  '[data-fullpage-lone=holder]>[data-fullpage-toggle]{align-self:start}' +
  '[data-fullpage-lone=wrapper]{display:contents!important}' +
  '[data-fullpage-lone=media]{position:static!important;flex:1 1 0!important;width:100%!important;' +
  'height:auto!important;min-height:0!important;max-width:none!important;max-height:none!important;' +
  'margin:0!important;border:0!important;object-fit:var(--fullpage-fit,contain)!important}' +
  '}}';

/** An element that holds nothing but a picture or a player is expanded for the sake of that. */
export function stretchLoneMedia(element: Element): Undo | undefined {
  const line = [element];
  while (!line.at(-1)!.matches(MEDIA)) {
    const child = line.length < 4 && onlyChildOf(line.at(-1)!);
    if (!child) return;
    line.push(child);
  }
  if (line.length < 2) return;
  adoptStyles(element, STYLES);
  const roleOf = (node: Element): string =>
    node === element ? 'holder' : node.matches(MEDIA) ? 'media' : 'wrapper';
  return undoAll(...line.map((node) => borrowAttribute(node, 'data-fullpage-lone', roleOf(node))));
}

function onlyChildOf(parent: Element): Element | undefined {
  if (parent.childElementCount > 8 || parent.shadowRoot) return;
  const hasText = [...parent.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.textContent!.trim(),
  );
  const [child, another] = [...parent.children].filter((node) => !node.matches(TRIMMINGS));
  return hasText || another ? undefined : child;
}
