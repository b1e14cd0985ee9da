import type { Layer } from '../../dom/shared-state.js';
import { findOutside, isOurs } from '../layer/outside.js';
import { focusedElement, isInside, selfAndAncestors } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { isOutOfFlow, isRendered } from '../../dom/measure.js';
import {
  byPaintOrder,
  canBeSpared,
  floatsOverPage,
  isBackdrop,
  isBlank,
  NOTHING,
  SHOWING,
  visibilityOf,
} from './popup-rules.js';
import { DIALOG, LIVE_REGION, OPT_IN, OPT_OUT } from './roles.js';
import { watchPage, type PageListeners, type PageWatcher } from './watch-page.js';

export interface PopupFinder {
  /** `focusing` is about to get focus, so that the box around it counts however faint it still is. */
  find(focusing?: Element): {
    /** The floating boxes that are showing now and were not at opening, from the bottom up. */
    popups: HTMLElement[];
    /** What must not be inert: live regions, and dialogs that wait to be shown. */
    spared: Element[];
    /** Whether something was added to the page that is not inert yet. */
    hasAdditions: boolean;
  };
  stop: Undo;
}

/** What the library itself shows. */
const OUR_BOX = '[data-fullpage],[data-fullpage-button],[data-fullpage-companion]';

const isIgnored = (element: Element): boolean =>
  isOurs(element) ||
  element.matches(OUR_BOX) ||
  selfAndAncestors(element).some((node) => node.matches(OPT_OUT));

/** A cookie bar or a list of results may be live too, but has controls, and stays behind. */
const showsControls = (element: Element): boolean =>
  [...element.querySelectorAll('a[href],button,input,select')].some(isRendered);

/** Whether all that a box says is in a live region. */
function isToast(box: Element): boolean {
  const region = box.closest(LIVE_REGION) ?? box.querySelector(LIVE_REGION);
  return region?.textContent!.trim() === box.textContent!.trim() && !showsControls(box);
}

const isSameKind = (one: Element, other: Element): boolean =>
  (['localName', 'id', 'className'] as const).every((key) => one[key] === other[key]);

/**
 * Finds popups by what is visible. The target's own content is not observed, however busy it is, except
 * while a backdrop covers it: the dialog that belongs above that may be inside.
 */
export function watchForPopups(
  { element: target, popups: inherited }: Layer,
  bodyBefore: Set<Element>,
  listeners: Pick<PageListeners, 'onchange' | 'onopening'>,
): PopupFinder {
  const { body } = document;
  /** The boxes that could be popups, each with its lowest visibility since opening. */
  const boxes = new Map<HTMLElement, number>();
  const liveRegions = new Set<Element>();
  const dialogs = new Set<Element>();
  const newOnBody = [...body.children].filter((child) => !bodyBefore.has(child));
  let contentWatcher: PageWatcher | undefined;

  const wasThere = (element: Element): boolean =>
    !newOnBody.some((child) => child.contains(element));

  /** Opening brought focus into the target, so a box that holds it has appeared since. */
  const staysBehind = (box: Element): boolean =>
    wasThere(box) && !box.matches(`${OPT_IN},:focus-within`) && !isToast(box);

  function onelement(element: Element, isInitial: boolean): void {
    /** A page may have a hidden dialog in each row of a table. */
    const MOST_DIALOGS = 20;
    const box = element as HTMLElement;
    if (element.matches(LIVE_REGION) && !showsControls(element)) liveRegions.add(element);
    if (dialogs.size < MOST_DIALOGS && element.matches(DIALOG) && canBeSpared(element, target))
      dialogs.add(element);
    if (boxes.has(box) || !isOutOfFlow(box)) return;
    // A hidden box cannot be judged yet.
    if (isRendered(box) && !floatsOverPage(box)) return;
    boxes.set(box, isInitial ? visibilityAtOpening(box) : visibilityOfReplaced(box));
  }

  function visibilityAtOpening(box: HTMLElement): number {
    const visibility = visibilityOf(box);
    return visibility && !inherited.has(box) && staysBehind(box) ? visibility : NOTHING;
  }

  /** A fixed header that is rendered anew is still the header. */
  function visibilityOfReplaced(box: HTMLElement): number {
    for (const [old, lowest] of boxes) {
      if (lowest && !old.isConnected && isSameKind(old, box)) return lowest;
    }
    return NOTHING;
  }

  function onattribute(element: Element): void {
    const box = element as HTMLElement;
    if (boxes.get(box) && !isRendered(box)) boxes.set(box, NOTHING);
  }

  function hasAppeared(box: HTMLElement, focusing?: Element | null): boolean {
    const lowest = boxes.get(box)!;
    const takesFocus = focusing && isInside(focusing, box) && isRendered(box);
    const visibility = takesFocus ? SHOWING : visibilityOf(box);
    // A menu that was showing at opening, and has since gone, is a popup when it comes again.
    if (visibility < lowest) boxes.set(box, visibility);
    if (visibility <= lowest) return false;
    const floats = floatsOverPage(box) || (takesFocus && isOutOfFlow(box));
    if (floats && !isIgnored(box) && !isInside(target, box)) return true;
    boxes.delete(box);
    return false;
  }

  function unwatchContent(): void {
    if (!contentWatcher) return;
    contentWatcher.stop();
    contentWatcher = undefined;
    for (const box of boxes.keys()) if (isInside(box, target)) boxes.delete(box);
  }

  function find(focusing: Element | null = focusedElement()): ReturnType<PopupFinder['find']> {
    const focusOutside = focusing && !isInside(focusing, target) && !isInside(target, focusing);
    const hasAdditions = pageWatcher.flush(focusOutside ? focusing : null);
    for (const known of [boxes, liveRegions, dialogs]) {
      for (const element of known.keys() as Iterable<HTMLElement>) {
        if (!element.isConnected) known.delete(element);
      }
    }
    const appeared = (isContent: boolean): HTMLElement[] =>
      [...boxes.keys()].filter(
        (box) => hasAppeared(box, focusing) && isInside(box, target) === isContent,
      );
    const popups = appeared(false);
    const backdrop = popups.find(isBackdrop);
    if (backdrop) {
      contentWatcher ??= watchPage([target], [], {
        ...handlers,
        onelement: (it) => onelement(it, false),
      });
      contentWatcher.flush(focusOutside ? null : focusing);
      popups.push(...appeared(true).filter((box) => byPaintOrder(backdrop, box) < 0));
    } else unwatchContent();
    return {
      popups: popups.sort(byPaintOrder),
      spared: [...liveRegions, ...[...dialogs].filter(isBlank)].filter(
        (element) => !element.closest(OPT_OUT),
      ),
      hasAdditions,
    };
  }

  const handlers = { ...listeners, onelement, onattribute };
  const ancestors = selfAndAncestors(target).slice(1);
  const pageWatcher = watchPage(findOutside(body, [target]), ancestors, handlers);
  return { find, stop: undoAll(unwatchContent, pageWatcher.stop) };
}
