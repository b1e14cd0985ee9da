import type { Layer } from '../shared.js';
import { isElement, isInside, lineage } from '../tree.js';
import { listen, undoAll, type Undo } from '../undo.js';
import { divide, isOurs } from './outside.js';
import {
  findFloating,
  isEmpty,
  isShowing,
  LIVE_REGION,
  OPT_IN,
  OPT_OUT,
  POPUP,
  showsAnything,
} from './popup-rules.js';

export interface Suspects {
  /** The floating boxes that are showing now and were not when the layer opened. */
  floating(): HTMLElement[];
  /** What must stay out of inertness, floating or not. */
  exempt(): Element[];
  stop: Undo;
}

const OBSERVED = {
  childList: true,
  subtree: true,
  attributeFilter: ['class', 'style', 'hidden', 'open', 'aria-hidden', 'data-state'],
};

const hasControls = (element: Element): boolean =>
  !!element.querySelector('a[href],button,input,select');
const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';
const isBlank = (element: Element): boolean => isEmpty(element) || !showsAnything(element);

/**
 * Watches the page outside a layer for anything that could be a popup. Only what changes is looked
 * at, and the target's own content is never observed, however busy it is.
 */
export function watchSuspects(
  { element: target }: Layer,
  bodyBefore: Element[],
  onchange: () => void,
): Suspects {
  const { body } = document;
  const { outside, ancestors } = divide(body, [target]);
  const isOutside = (element: Element): boolean =>
    !isInside(element, target) && !isInside(target, element) && !element.closest(OPT_OUT);
  const findOutside = (selector: string): Element[] =>
    [...body.querySelectorAll(selector)].filter(isOutside);

  /** Places where the page may put a popup: blank at opening, or new on `<body>` since. */
  const portals = new Set(outside.filter((root) => isBlank(root) && isOutside(root)));
  /** Empty boxes that were showing all along: decoration, unless they get filled. */
  const shells = new Set([...portals].filter(isShowing));
  const furniture = new Set(findOutside(POPUP).filter((element) => showsAnything(element)));
  const roots = new Set(outside);
  const suspects = new Set(findOutside(OPT_IN));
  const liveRegions = new Set<Element>();
  /** Popovers, which the browser shows above us by itself. */
  const popovers = new Set<Element>();

  function noticeLiveRegion(region: Element): void {
    // A cookie bar or a list of results may be live too, but has controls, and stays behind.
    if (hasControls(region) && isShowing(region)) return;
    liveRegions.add(region);
    const tray = lineage(region).find(
      (node) =>
        isOutside(node) && isFixed(node) && node.textContent?.trim() === region.textContent?.trim(),
    );
    suspects.add(tray ?? region);
  }

  /** A menu that was showing at opening, and has since gone, is a popup when it comes again. */
  function noticeLeaving(element: Element): void {
    if (
      !(roots.has(element) || furniture.has(element)) ||
      portals.has(element) ||
      !isBlank(element)
    )
      return;
    furniture.delete(element);
    portals.add(element);
  }

  function notice(element: Element, isNew: boolean): void {
    if (isOurs(element) || !isOutside(element)) return;
    if (!isNew) noticeLeaving(element);
    if (isNew && element.parentNode === body) portals.add(element);
    const portal = lineage(element).find((node) => portals.has(node));
    if (portal || isNew || (element.matches(POPUP) && !furniture.has(element)))
      suspects.add(portal ?? element);
    if (!isNew) return;
    shells.delete(element);
    if (ancestors.includes(lineage(element)[1])) observer.observe(element, OBSERVED);
    if (element.matches(LIVE_REGION)) noticeLiveRegion(element);
    element.querySelectorAll(LIVE_REGION).forEach(noticeLiveRegion);
  }

  const observer = new MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      if (type === 'attributes') notice(target as Element, false);
      for (const node of addedNodes) if (isElement(node)) notice(node, true);
    }
    onchange();
  });
  for (const root of outside) {
    observer.observe(root, OBSERVED);
    if (root.parentNode === body && !bodyBefore.includes(root)) notice(root, true);
  }
  for (const ancestor of ancestors)
    observer.observe(ancestor.shadowRoot ?? ancestor, { childList: true });
  findOutside(LIVE_REGION).forEach(noticeLiveRegion);

  const onsettle = ({ target }: Event): void => {
    if (!isElement(target) || !isOutside(target)) return;
    noticeLeaving(target);
    if (suspects.size) onchange();
  };
  const ontoggle = ({ target }: Event): void => {
    if (!isElement(target) || !target.matches('[popover]:not([data-fullpage-raised])')) return;
    popovers.add(target);
    onchange();
  };

  return {
    floating() {
      for (const set of [suspects, portals, liveRegions, popovers]) {
        for (const element of set) if (!element.isConnected) set.delete(element);
      }
      return [...suspects].flatMap((suspect) => {
        const found = findFloating(suspect, portals.has(suspect));
        const isWorthWatching =
          found.length > 0 || suspect.matches(`${LIVE_REGION},${POPUP}`) || isFixed(suspect);
        // A portal comes under suspicion again as soon as it changes.
        if (!isWorthWatching) suspects.delete(suspect);
        return found.filter((popup) => !(shells.has(popup) && isEmpty(popup)));
      });
    },
    // A popup takes focus as it appears, before we hear of it, so its portal cannot be inert.
    exempt: () => [...liveRegions, ...popovers, ...[...portals].filter(isBlank)],
    stop: undoAll(
      () => observer.disconnect(),
      listen(document, 'transitionend', onsettle, true),
      listen(document, 'animationend', onsettle, true),
      listen(document, 'beforetoggle', ontoggle, true),
    ),
  };
}
