import { safeUrl } from '../gallery/sources.js';
import { readPageLook } from '../slide/page-look.js';
import { copyLink } from './copied-links.js';
import { stylesOf } from './diagram-styles.js';

const LEFT_OUT =
  'script,style,link,meta,base,iframe,object,embed,video,audio,[attributeName$=href]';
const LEFT_OUT_ATTRIBUTES = /^(on.*|class|style|tabindex|autofocus|name|href|.*action|data-.*)$/i;
const ID_LISTS = /^(id|aria-labelledby|aria-describedby)$/;
const ID_URL = /url\(["']?[^#)]*#([^"')]+)["']?\)/g;

let copies = 0;

/**
 * Rebuilds a diagram, with inline styles and ids of its own, so that it neither
 * needs the page's rules nor disturbs the original. Its links work if `close` is given.
 */
export function copyDiagram(root: SVGSVGElement, close?: () => void): SVGElement {
  const prefix = `fb-diagram-${++copies}-`;
  const ids = new Set([root, ...root.querySelectorAll('[id]')].map(({ id }) => id));
  // An id elsewhere in the page stays as it is.
  const rename = (id: string): string => (ids.has(id) ? prefix + id : id);
  // Some engines compute `url(#id)` to the page's whole URL.
  const renameUrls = (value: string): string =>
    value.replace(ID_URL, (url, id) => (ids.has(id) ? `url("#${prefix}${id}")` : url));

  function copyElement(element: Element): SVGElement {
    // A custom element would run its code again.
    const isCustom = element instanceof HTMLElement && element.localName.includes('-');
    const tag = isCustom ? 'span' : element.localName;
    const copy = document.createElementNS(element.namespaceURI, tag) as SVGElement;
    for (const { name, value } of element.attributes) {
      // The HTML parser allows names that `setAttribute` does not, and `xlink:href` is read below.
      if (LEFT_OUT_ATTRIBUTES.test(name) || !/^[a-z][\w-]*$/i.test(name)) continue;
      copy.setAttribute(
        name,
        ID_LISTS.test(name) ? value.replace(/\S+/g, rename) : renameUrls(value),
      );
    }
    const href = element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '';
    const url = href.startsWith('#') ? `#${rename(href.slice(1))}` : safeUrl(href);
    if (tag === 'a' && close) copyLink(element, copy, close);
    if (tag !== 'a' && url) copy.setAttribute('href', url);
    for (const [name, value] of stylesOf(element, element === root))
      copy.style.setProperty(name, renameUrls(value));
    for (const node of element.childNodes) {
      if (node instanceof Text) copy.append(node.data);
      else if (node instanceof Element && !node.matches(LEFT_OUT)) copy.append(copyElement(node));
    }
    return copy;
  }

  const copy = copyElement(root);
  if (!root.viewBox.baseVal?.width) {
    const { width, height } = getComputedStyle(root);
    copy.setAttribute('viewBox', `0 0 ${parseFloat(width)} ${parseFloat(height)}`);
  }
  // On the page it is the button that opens the viewer.
  if (copy.getAttribute('role') === 'button') copy.setAttribute('role', 'graphics-document');
  return copy;
}

/** The diagram as a file of its own, with the background that it has on the page. */
export function diagramUrl(root: SVGSVGElement): string {
  const copy = copyDiagram(root);
  copy.style.background = readPageLook(root).backing ?? '';
  return `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
}
