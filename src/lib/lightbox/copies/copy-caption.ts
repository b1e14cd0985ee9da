// Rebuilds a caption from the page's nodes. Only what is listed here is copied.
import { adoptStyles } from '../../dom/adopt-styles.js';
import { safeUrl } from '../gallery/sources.js';
import { readPageLook } from '../slide/page-look.js';
import { copyLink } from './copied-links.js';
import styles from './rich-caption.css?inline';

const XHTML = 'http://www.w3.org/1999/xhtml';

const LEFT_OUT =
  'script,style,link,template,noscript,iframe,object,embed,video,audio,canvas,input,select,' +
  'textarea,annotation,annotation-xml,defs,foreignObject,animate,set';
/** Other HTML elements become a `<span>`. */
const KEPT =
  'a,abbr,b,bdi,bdo,br,cite,code,del,dfn,div,em,i,img,ins,kbd,li,mark,ol,p,pre,q,rp,rt,ruby,s,' +
  'samp,small,strong,sub,sup,table,tbody,td,th,thead,time,tr,u,ul,var,wbr';
const HTML_ATTRIBUTES = /^(alt|title|lang|dir|datetime|start|colspan|rowspan|aria-label)$/;
/** MathML and SVG say what they show in attributes, of which these say something else. */
const UNSAFE_ATTRIBUTES = /^(on.*|id|class|style|tabindex|autofocus|src|href|data-.*)$/i;
/** The form that a page's rules may give to text. Its colours and sizes are for another background. */
const TEXT_STYLES = 'font-style font-weight font-family font-variant-caps text-transform';

/** Fills `element` with a caption of the page. `close` closes the viewer. */
export function showCaption(element: Element, source: Element, close: () => void): void {
  adoptStyles(element, styles);
  element.replaceChildren();
  copyCaption(source, element, close);
  if (!element.textContent!.trim() && !element.querySelector('img,svg')) element.replaceChildren();
}

/** Appends to `parent` what a reader sees in `source`. */
function copyCaption(source: Element, parent: Element, close: () => void): void {
  for (const node of source.childNodes) {
    if (node instanceof Text) parent.append(node.data);
    if (!(node instanceof Element) || !isRead(node)) continue;
    const copy = node.namespaceURI === XHTML ? copyHtml(node, close) : copyMathOrSvg(node, close);
    parent.append(copy);
    copyCaption(node, copy, close);
  }
}

function isRead(element: Element): boolean {
  if (element.matches(LEFT_OUT)) return false;
  const { display, visibility, opacity, position } = getComputedStyle(element);
  if (display === 'none' || visibility !== 'visible' || opacity === '0') return false;
  // A permalink sign shows while the pointer is on its figure, as it is at the click.
  if (element.matches('a[href*="#"]') && /^\s*(¶|#|§|🔗)\s*$/.test(element.textContent!))
    return false;
  // Maths libraries draw a formula from pieces, beside its MathML for screen readers. That is used.
  const math = element.parentElement!.querySelector(':scope > * > math');
  if (math?.checkVisibility?.() && element.matches('[aria-hidden=true]')) return false;
  const isForScreenReaders = position === 'absolute' && element.clientWidth <= 1;
  return !isForScreenReaders || element.contains(math);
}

function copyHtml(element: Element, close: () => void): HTMLElement {
  const copy = document.createElement(element.matches(KEPT) ? element.localName : 'span');
  for (const { name, value } of element.attributes) {
    if (HTML_ATTRIBUTES.test(name)) copy.setAttribute(name, value);
  }
  const style = getComputedStyle(element);
  const inherited = getComputedStyle(element.parentElement!);
  for (const name of TEXT_STYLES.split(' ')) {
    const value = style.getPropertyValue(name);
    if (value !== inherited.getPropertyValue(name)) copy.style.setProperty(name, value);
  }
  if (/^(block|inline)$/.test(style.display) && style.position !== 'absolute')
    copy.style.display = style.display;
  if (element.localName === 'a') copyLink(element, copy, close);
  if (element instanceof HTMLImageElement) copyImage(element, copy as HTMLImageElement);
  return copy;
}

function copyImage(image: HTMLImageElement, copy: HTMLImageElement): void {
  const { referrerPolicy, crossOrigin, width } = image;
  const { backing, filter } = readPageLook(image);
  const src = safeUrl(image.currentSrc || image.src) ?? '';
  Object.assign(copy, { referrerPolicy, crossOrigin, width, src });
  // A formula that is a picture has dark lines, where an emoji needs nothing behind it.
  if (!/^\p{Extended_Pictographic}/u.test(image.alt))
    Object.assign(copy.style, { background: backing, filter });
}

function copyMathOrSvg(element: Element, close: () => void): Element {
  const isUse = element instanceof SVGUseElement;
  const copy = document.createElementNS(element.namespaceURI, isUse ? 'g' : element.localName);
  for (const { name, value } of element.attributes) {
    if (!UNSAFE_ATTRIBUTES.test(name) && !name.includes(':')) copy.setAttribute(name, value);
  }
  if (element.localName === 'a') copyLink(element, copy, close);
  if (element instanceof SVGSVGElement) {
    const { width, height, verticalAlign } = getComputedStyle(element);
    Object.assign((copy as SVGElement).style, { width, height, verticalAlign });
  }
  // With no ids in the copy, a shape that is used by its id has to stand in place.
  const root = element.getRootNode() as Document;
  const shape = isUse && root.getElementById(element.href.baseVal.slice(1));
  if (shape && shape.matches('path')) copy.append(copyMathOrSvg(shape, close));
  return copy;
}
