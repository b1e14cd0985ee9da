import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
import type { Layer } from '../../dom/shared-state.js';
import { eventPath } from '../../dom/tree.js';
import { UndoMap } from '../../dom/undo-map.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { focusWithoutScroll } from '../../core/keyboard/focus.js';
import { headingOf, ownName } from '../../dom/accessible-name.js';
import type { Bounds } from '../../core/layout/bounds.js';
import { createButton } from '../../core/buttons/button.js';
import { placeButton, showButton } from '../../core/buttons/floating-button.js';
import styles from './drawer.css?inline';

const SIDEBAR_ICON = 'M4 6h16M4 12h16M4 18h10';
/** From one button to the next, where several share a corner. */
const BUTTON_PITCH = 52;

export interface DrawerPlace {
  side: 'left' | 'right';
  /** How many drawers on that side come before it. */
  rank: number;
}

export interface Drawer {
  /** Hides the sidebar, and shows its button after `anchor`. */
  start(anchor: Element): Undo;
  place(bounds: Bounds, where: DrawerPlace): void;
}

/** Hides a docked sidebar behind a button that shows it over the target. */
export function createDrawer(sidebar: HTMLElement, layer: Layer, fallbackName: string): Drawer {
  const undos = new UndoMap();
  const button = createButton('sidebar', SIDEBAR_ICON, () => show(button.ariaExpanded !== 'true'));

  function show(isShown: boolean): void {
    button.ariaExpanded = `${isShown}`;
    const look = isShown ? { boxShadow: '0 0 0 100vmax #0005' } : { visibility: 'hidden' };
    undos.keep('look', `${isShown}`, () => holdStyles(sidebar, look));
    undos.keep('dismissal', isShown, () =>
      undoAll(
        borrowAttribute(sidebar, 'data-fullpage-popup'),
        ...['pointerdown', 'focusin'].map((type) => listen(layer.element, type, () => show(false))),
        listen(sidebar, 'click', (event) => {
          if (eventPath(event).some((node) => node.matches('a[href]'))) show(false);
        }),
        listen(window, 'keydown', onkeydown, true),
      ),
    );
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    show(false);
    focusWithoutScroll(button);
  }

  return {
    start(anchor) {
      button.ariaLabel = button.title = ownName(sidebar) ?? headingOf(sidebar) ?? fallbackName;
      adoptStyles(sidebar, styles);
      show(false);
      const unmark = borrowAttribute(sidebar, 'data-fullpage-drawer');
      return undoAll(undos.clear, unmark, showButton(button, layer, anchor));
    },
    place(bounds, { side, rank }) {
      const height = `calc(${bounds.height} - ${px(rank * BUTTON_PITCH)})`;
      placeButton(button, { ...bounds, height }, 'bottom', side);
    },
  };
}
