import { holdStyles } from './borrow.js';
import type { Bounds } from './bounds.js';
import { createButton, placeButton, showButton } from './button.js';
import { focusQuietly } from './focus.js';
import { Loans } from './loans.js';
import { headingOf, ownName } from './naming.js';
import type { Layer } from './shared.js';
import { elementsOf } from './tree.js';
import { listen, undoAll, type Undo } from './undo.js';

const SIDEBAR_ICON = 'M4 6h16M4 12h16M4 18h10';

export interface Drawer {
  place(bounds: Bounds, side: 'left' | 'right'): void;
  remove: Undo;
}

/** Hides a docked sidebar behind a button that shows it over the target. */
export function createDrawer(
  sidebar: HTMLElement,
  anchor: Element,
  layer: Layer,
  fallbackName: string,
): Drawer {
  const loans = new Loans();
  const button = createButton('sidebar', SIDEBAR_ICON, () => show(button.ariaExpanded !== 'true'));
  button.ariaLabel = button.title = ownName(sidebar) ?? headingOf(sidebar) ?? fallbackName;

  function show(isShown: boolean): void {
    button.ariaExpanded = `${isShown}`;
    loans.keep('look', `${isShown}`, () =>
      holdStyles(
        sidebar,
        isShown ? { boxShadow: '0 0 0 100vmax #0005' } : { visibility: 'hidden' },
      ),
    );
    loans.keep('dismissal', isShown, () =>
      undoAll(
        listen(layer.element, 'pointerdown', () => show(false)),
        listen(sidebar, 'click', (event) => {
          if (elementsOf(event).some((node) => node.matches('a[href]'))) show(false);
        }),
        listen(window, 'keydown', onkeydown, true),
      ),
    );
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    show(false);
    focusQuietly(button);
  }

  show(false);
  return {
    place: (bounds, side) => placeButton(button, bounds, 'bottom', side),
    remove: undoAll(loans.returnAll, showButton(button, layer, anchor)),
  };
}
