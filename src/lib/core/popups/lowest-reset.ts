// The usual reset outranks `:host` rules, and cascade layers that come before `base`. A popup
// that is placed by such rules gets the same reset from further down the cascade instead.
import { borrowAttribute } from '../../dom/attributes.js';
import { undoAll, type Undo } from '../../dom/undo.js';
import { adoptLayerStyles, popoverReset } from '../layer/layer-styles.js';

/** Call this before lifting. */
export function borrowLowestReset(popup: HTMLElement): Undo | undefined {
  const MARKED = '[data-fullpage-reset=page],:host([data-fullpage-reset=host])';
  if (popup.localName === 'dialog' || !losesToReset(popup)) return;
  const root = popup.shadowRoot ?? (popup.getRootNode() as Document | ShadowRoot);
  // An element, since an adopted sheet always comes last.
  const style = document.createElement('style');
  style.nonce = document.querySelector<HTMLElement>('style[nonce],link[nonce]')?.nonce ?? '';
  style.textContent = popoverReset('fullpage-lowest', MARKED);
  ((root as Document).head ?? root).prepend(style);
  const unmark = borrowAttribute(popup, 'data-fullpage-reset', popup.shadowRoot ? 'host' : 'page');
  return undoAll(() => style.remove(), unmark);
}

function losesToReset(popup: HTMLElement): boolean {
  const PLACEMENT = ['top', 'left', 'width', 'height', 'overflow'] as const;
  adoptLayerStyles(popup);
  const style = getComputedStyle(popup);
  // With a transition, a changed value shows only as a new animation.
  const read = (): string =>
    [...PLACEMENT.map((name) => style[name]), popup.getAnimations?.().length].join();
  const before = read();
  const undo = borrowAttribute(popup, 'data-fullpage-raised');
  const after = read();
  undo();
  return after !== before;
}
