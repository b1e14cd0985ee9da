import { Lazy } from '../../dom/lazy.js';
import { findOutside } from '../../dom/outside.js';
import type { Layer } from '../../dom/shared-state.js';
import { isInside } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { LIVE_REGION, OPT_IN } from '../popups/roles.js';
import type { PopupWatch } from '../popups/watch-popups.js';
import { coverPage, type PageBehind } from './cover-page.js';

const popupsCode = new Lazy(() => import('../popups/watch-popups.js'));

/** Marks an open element that holds something of the app's, which may open a popup at any time. */
const APP_CONTENT = '[data-fullpage-app-content]';
const OWN_ATTRIBUTE = /^(inert|popover|data-fullpage)/;

/**
 * As `page-behind.ts`, for an element that opens no popups itself. Most pages lie still behind it,
 * so the code that finds and lifts popups is fetched and run only once the page stirs.
 */
export const managePageBehind = (layer: Layer, bodyBefore: Element[]): PageBehind =>
  coverPage(layer, (refresh) => watchOnceStirring(layer, bodyBefore, refresh));

function watchOnceStirring(layer: Layer, bodyBefore: Element[], refresh: () => void): PopupWatch {
  const { body } = document;
  const isOutside = (node: unknown): boolean => !isInside(node as Element, layer.element);
  const regions = [...body.querySelectorAll<HTMLElement>(`${LIVE_REGION},${OPT_IN}`)].filter(
    isOutside,
  );
  let watch: PopupWatch | undefined;
  let stopWatching: Undo | undefined;
  /** What a script tried to focus before the code had come. */
  let awaited: HTMLElement | undefined;

  function stir(): void {
    if (stopWatching) return;
    observer.disconnect();
    // If it cannot be fetched, what the page has added is still covered.
    stopWatching = popupsCode.use(
      ({ watchPopups }) => {
        watch = watchPopups(layer, bodyBefore, refresh);
        queueMicrotask(() => {
          layer.refresh?.();
          awaited?.focus();
        });
        return watch.stop;
      },
      () => layer.refresh?.(),
    );
  }

  const observer = new MutationObserver((records) => {
    const isTheApps = ({ target, attributeName }: MutationRecord): boolean =>
      isOutside(target) && !OWN_ATTRIBUTE.test(attributeName ?? '');
    if (records.some(isTheApps)) stir();
  });
  observer.observe(body, { childList: true, attributes: true, subtree: true });
  const showsToast = regions.some((region) => region.offsetWidth > 1 && region.textContent!.trim());
  if (showsToast || layer.element.matches(APP_CONTENT)) stir();

  return {
    prepare: (isCovered) => watch?.prepare(isCovered),
    findCovered: (scope, members) =>
      watch?.findCovered(scope, members) ?? findOutside(scope, [...members, ...regions]).outside,
    onarriving(element) {
      stir();
      if (watch) watch.onarriving(element);
      else awaited = element;
    },
    stop: undoAll(
      () => observer.disconnect(),
      () => stopWatching?.(),
      listen(document, 'beforetoggle', ({ target }) => isOutside(target) && stir(), true),
    ),
  };
}
