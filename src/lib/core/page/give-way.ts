// The element closes when the browser or the app needs the page behind it.
import type { Layer } from '../../dom/shared-state.js';
import { eventPath, isInside } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { membersFrom } from '../layer/stack.js';

/** These routers store the page's markup for Back, where a copy of the open state would be dead. */
const SNAPSHOT_EVENTS = ['turbo:before-cache', 'turbolinks:before-cache', 'htmx:beforeHistorySave'];

export function giveWay(
  layer: Layer,
  /** What the element covers. */
  findScope: () => Element,
  /** Ends the page's inertness until the result is called. */
  suspendInert: () => Undo,
  /** Closes, and leaves the page scrolled as it is now. */
  closeHere: (atOnce: boolean) => void,
): Undo {
  const undos = new UndoMap();

  const isBehind = (place: Element): boolean =>
    isInside(place, findScope()) &&
    !isInside(layer.element, place) &&
    !membersFrom(layer).some((member) => isInside(place, member));

  function goTo(place: HTMLElement, isField: boolean): void {
    place.scrollIntoView?.({ behavior: 'instant', block: isField ? 'center' : 'start' });
    layer.destination = place;
    // The browser shows a field's message right after this.
    closeHere(isField);
  }

  /** `checkValidity()` sends this event too. Only for a message does the field then get focus. */
  function oninvalid(event: Event): void {
    const field = event.target as HTMLElement;
    if (!isBehind(field)) return;
    undos.keep('invalid', true, () =>
      undoAll(
        suspendInert(),
        listen(window, 'focusin', onfocusin, true),
        afterFrames(2, () => undos.undo('invalid')),
      ),
    );
    // WebKit decides from its last layout whether the field can take focus.
    field.getClientRects();
  }

  function onfocusin(event: Event): void {
    const [field] = eventPath(event) as HTMLElement[];
    if (field.matches(':invalid') && isBehind(field)) goTo(field, true);
  }

  /** The wait is for the navigation, and for a popup that `:target` shows to be lifted. */
  function followFragment(href = location.href): void {
    undos.replace('fragment', () =>
      afterFrames(2, () => {
        const place = document.querySelector<HTMLElement>(':target');
        // `:target` does not follow `pushState()`.
        const url = place && new URL(`#${place.id || place.getAttribute('name')}`, location.href);
        if (url?.href === href && href === location.href && isBehind(place!)) goTo(place!, false);
      }),
    );
  }

  /** A link to the fragment that the URL already has sends no `hashchange`. */
  function onclick(event: Event): void {
    const link = eventPath(event).find((node) => node.matches('a[href]')) as HTMLAnchorElement;
    if (link?.hash) followFragment(link.href);
  }

  return undoAll(
    undos.clear,
    listen(layer.element.getRootNode(), 'invalid', oninvalid, true),
    listen(window, 'hashchange', () => followFragment()),
    listen(window, 'click', onclick, true),
    ...SNAPSHOT_EVENTS.map((type) => listen(document, type, layer.dismiss, true)),
  );
}
