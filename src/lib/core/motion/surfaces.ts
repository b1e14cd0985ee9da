import { px, type Box, type Framing } from '../../dom/geometry.js';
import { zoomOf } from '../../dom/measure.js';
import { shared, type Layer } from '../../dom/shared-state.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { findShownByPage, showAgain } from '../layer/page-dialogs.js';
import { membersOf } from '../layer/stack.js';
import { bringToFront, enterTopLayer } from '../layer/top-layer.js';

export type Styles = Partial<CSSStyleDeclaration>;

export interface Surfaces {
  root: HTMLElement;
  /** Call when the element has been lifted late: what came after this layer belongs above it. */
  restack(): void;
  release: Undo;
}

/**
 * A layer under a lifted element, for plain boxes that move in its place. It stays in the top layer
 * from opening to closing: it could only get under the element again by lifting that again.
 */
export function createSurfaces(layer: Layer): Surfaces {
  const page = document.documentElement;
  const root = document.createElement('div');
  /** The page's own dialogs and popovers that were showing before this layer. */
  const beneath = findShownByPage();
  root.setAttribute('data-fullpage-surfaces', '');
  root.setAttribute('data-fullpage-ignore', '');
  root.ariaHidden = 'true';
  root.style.setProperty('--fullpage-unzoom', `${1 / zoomOf(page)}`);
  // Outside <body>, where it changes no `:last-child`, and takes no zoom or inertness from it.
  page.append(root);
  const release = undoAll(() => root.remove(), enterTopLayer(root, []));
  // What is lifted already has to stay over it.
  membersOf(layer).forEach(bringToFront);

  function restack(): void {
    const { raised } = shared();
    raised.slice(raised.indexOf(root) + 1, raised.indexOf(layer.element)).forEach(bringToFront);
    showAgain(findShownByPage().filter((shown) => !beneath.includes(shown)));
  }

  return { root, restack, release };
}

export function addBox(parent: Element, styles: Styles = {}): HTMLElement {
  const box = parent.appendChild(document.createElement('div'));
  Object.assign(box.style, styles);
  return box;
}

export const placedAt = ({ x, y, width, height, radii }: Box & Partial<Framing>): Styles => ({
  left: px(x),
  top: px(y),
  width: px(width),
  height: px(height),
  borderRadius: radii?.map(px).join(' ') ?? '0',
});
