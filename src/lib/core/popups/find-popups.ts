import { findOutside, isOurs } from '../../dom/outside.js';
import type { Layer } from '../../dom/shared-state.js';
import { isElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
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

export interface PopupFinder {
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
export function watchForPopups(
  { element: target }: Layer,
  bodyBefore: Element[],
  onchange: () => void,
): PopupFinder {
  const { body } = document;
  const { outside, ancestors } = findOutside(body, [target]);
  const isOutside = (element: Element): boolean =>
    !isInside(element, target) && !isInside(target, element) && !element.closest(OPT_OUT);
  const queryOutside = (selector: string): Element[] =>
    [...body.querySelectorAll(selector)].filter(isOutside);

  /** Places where the page may put a popup: blank at opening, or new on `<body>` since. */
  const portals = new Set(outside.filter((root) => isBlank(root) && isOutside(root)));
  /** Empty boxes that were showing all along: decoration, unless they get filled. */
  const emptyBoxes = new Set([...portals].filter(isShowing));
  const showingAtOpening = new Set(queryOutside(POPUP).filter((element) => showsAnything(element)));
  const roots = new Set(outside);
  const candidates = new Set(queryOutside(OPT_IN));
  const liveRegions = new Set<Element>();
  /** Popovers, which the browser shows above us by itself. */
  const popovers = new Set<Element>();

  function noticeLiveRegion(region: Element): void {
    // A cookie bar or a list of results may be live too, but has controls, and stays behind.
    if (hasControls(region) && isShowing(region)) return;
    liveRegions.add(region);
    const tray = selfAndAncestors(region).find(
      (node) =>
        isOutside(node) && isFixed(node) && node.textContent?.trim() === region.textContent?.trim(),
    );
    candidates.add(tray ?? region);
  }

  /** A menu that was showing at opening, and has since gone, is a popup when it comes again. */
  function noticeLeaving(element: Element): void {
    if (
      !(roots.has(element) || showingAtOpening.has(element)) ||
      portals.has(element) ||
      !isBlank(element)
    )
      return;
    showingAtOpening.delete(element);
    portals.add(element);
  }

  function notice(element: Element, isNew: boolean): void {
    if (isOurs(element) || !isOutside(element)) return;
    if (!isNew) noticeLeaving(element);
    if (isNew && element.parentNode === body) portals.add(element);
    const portal = selfAndAncestors(element).find((node) => portals.has(node));
    if (portal || isNew || (element.matches(POPUP) && !showingAtOpening.has(element)))
      candidates.add(portal ?? element);
    if (!isNew) return;
    emptyBoxes.delete(element);
    if (ancestors.includes(selfAndAncestors(element)[1])) observer.observe(element, OBSERVED);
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
  queryOutside(LIVE_REGION).forEach(noticeLiveRegion);

  const onsettle = ({ target }: Event): void => {
    if (!isElement(target) || !isOutside(target)) return;
    noticeLeaving(target);
    if (candidates.size) onchange();
  };
  const ontoggle = ({ target }: Event): void => {
    if (!isElement(target) || !target.matches('[popover]:not([data-fullpage-raised])')) return;
    popovers.add(target);
    onchange();
  };

  return {
    floating() {
      for (const set of [candidates, portals, liveRegions, popovers]) {
        for (const element of set) if (!element.isConnected) set.delete(element);
      }
      return [...candidates].flatMap((candidate) => {
        const found = findFloating(candidate, portals.has(candidate));
        const isWorthWatching =
          found.length > 0 || candidate.matches(`${LIVE_REGION},${POPUP}`) || isFixed(candidate);
        // A portal comes under suspicion again as soon as it changes.
        if (!isWorthWatching) candidates.delete(candidate);
        return found.filter((popup) => !(emptyBoxes.has(popup) && isEmpty(popup)));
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
