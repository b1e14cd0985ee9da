import { ownName } from '../../dom/accessible-name.js';
import type { Layer } from '../../dom/shared-state.js';
import { UndoMap } from '../../dom/undo-map.js';
import { announce, goesUnheard, notify } from '../page/announce.js';
import { nameDialog } from '../expanded/dialog-role.js';
import { makeScrollerTabbable } from '../keyboard/focus.js';
import { fillIn, labelFor } from '../labels.js';
import { findOpeningDialog, resumeTyping } from '../keyboard/last-input.js';
import { membersOf } from '../layer/stack.js';
import { keepPressesInside } from '../page/presses.js';
import { allowMediaFullscreen } from '../fullscreen/video-and-iframe.js';
import { suspendDialogs } from '../page/suspend-dialogs.js';
import type { Arrival, Handover, SessionOwner } from './session.js';

/** What an element of the page needs once it has arrived. Call this before it takes focus. */
export function prepareArrival(
  layer: Layer,
  { options }: SessionOwner,
  previous?: Handover,
): Arrival {
  const { element } = layer;
  const undos = new UndoMap();
  if (!previous) resumeTyping([element]);
  const needsAnnouncing = goesUnheard(element);
  // Beside a container, a dialog that was no longer modal would leave the whole page usable.
  const dialog = options().container ? undefined : findOpeningDialog(element);
  let name: string | undefined;
  const say = (label: 'opened' | 'closed'): string => fillIn(labelFor(options(), label), { name });

  undos.keep('presses', true, () => keepPressesInside(layer));

  return {
    sync(isAtRest) {
      const { label } = options();
      const fallback = labelFor(options(), 'view');
      // Again on arrival, since a title may be rendered only for the open element.
      undos.keep('name', `${isAtRest || !!name} ${label || fallback}`, () =>
        nameDialog(element, label, fallback),
      );
      undos.keep('tab stop', isAtRest, () => makeScrollerTabbable(element));
      undos.keep('media', isAtRest && element.matches('iframe,video'), () =>
        allowMediaFullscreen(element),
      );
      if (isAtRest) name = ownName(element);
      undos.keep('announcement', isAtRest && needsAnnouncing && previous?.phase !== 'open', () =>
        announce(element, say('opened')),
      );
      // Until the element has closed.
      if (!isAtRest || !dialog) return;
      undos.keep('dialogs', true, () => suspendDialogs(layer, dialog));
    },
    onclose() {
      // After a click that closes it, focus stays in the field that had the caret.
      layer.opener = resumeTyping(membersOf(layer)) ?? layer.opener;
    },
    release() {
      undos.clear();
      // A toggle says so by its own state. With no opener left, another element takes its place.
      const isSilent = needsAnnouncing && !layer.opener?.matches('[aria-expanded],body');
      if (name && isSilent) notify(element, say('closed'));
    },
  };
}
