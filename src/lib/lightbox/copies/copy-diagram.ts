import { safeUrl } from '../gallery/sources.js';
import { readPageLook } from '../slide/page-look.js';
import { copyLink } from './copied-links.js';
import { stylesOf } from './diagram-styles.js';

const LEFT_OUT =
  'script,style,link,meta,base,iframe,object,embed,video,audio,[attributeName$=href]';
const LEFT_OUT_ATTRIBUTES = /^(on.*|class|style|tabindex|autofocus|name|href|.*action|data-.*)$/i;
const ID_LISTS = /^(id|aria-labelledby|aria-describedby)$/;

let copies = 0;

interface Context {
  root: SVGSVGElement;
  /** Gives the copy's name for an id in the diagram. One elsewhere in the page stays as it is. */
  rename(id: string): string;
  close?: () => void;
}

/**
 * Rebuilds a diagram, with inline styles and ids of its own, so that it neither
 * needs the page's rules nor disturbs the original. Its links work if `close` is given.
 */
export function copyDiagram(root: SVGSVGElement, close?: () => void): SVGSVGElement {
  const prefix = `fb-diagram-${++copies}-`;
  const ids = new Set([root, ...root.querySelectorAll('[id]')].map(({ id }) => id));
  const rename = (id: string): string => (ids.has(id) ? prefix + id : id);
  const copy = copyElement(root, { root, rename, close }) as SVGSVGElement;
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

function copyElement(element: Element, context: Context): Element {
  // A custom element would run its code again.
  const isCustom = element instanceof HTMLElement && element.localName.includes('-');
  const copy = document.createElementNS(
    element.namespaceURI,
    isCustom ? 'span' : element.localName,
  ) as SVGElement;
  copyAttributes(element, copy, context);
  for (const [name, value] of stylesOf(element, element === context.root))
    copy.style.setProperty(name, renameUrls(value, context));
  for (const node of element.childNodes) {
    if (node instanceof Text) copy.append(node.data);
    else if (node instanceof Element && !node.matches(LEFT_OUT))
      copy.append(copyElement(node, context));
  }
  return copy;
}

function copyAttributes(element: Element, copy: Element, context: Context): void {
  for (const { name, value } of element.attributes) {
    // The HTML parser allows names that `setAttribute` does not, and `xlink:href` is read below.
    if (LEFT_OUT_ATTRIBUTES.test(name) || !/^[a-z][\w-]*$/i.test(name)) continue;
    copy.setAttribute(
      name,
      ID_LISTS.test(name) ? value.replace(/\S+/g, context.rename) : renameUrls(value, context),
    );
  }
  if (element.localName === 'a') {
    if (context.close) copyLink(element, copy, context.close);
    return;
  }
  const href = element.getAttribute('href') ?? element.getAttribute('xlink:href') ?? '';
  const url = href.startsWith('#') ? `#${context.rename(href.slice(1))}` : safeUrl(href);
  if (url) copy.setAttribute('href', url);
}

/** Some engines compute `url(#id)` to the page's whole URL. */
const renameUrls = (value: string, { rename }: Context): string =>
  value.replace(/url\(["']?[^#)]*#([^"')]+)["']?\)/g, (url, id) =>
    rename(id) === id ? url : `url("#${rename(id)}")`,
  );
