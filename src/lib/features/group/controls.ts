import { adoptButtonStyles, createButton } from '../../core/buttons/button.js';
import { focusWithoutScroll, hasFocusInside } from '../../core/keyboard/focus.js';
import { fillIn } from '../../core/labels.js';
import { bringToFront, enterTopLayer } from '../../core/layer/top-layer.js';
import type { FullpageOptions, GroupLabels } from '../../core/types.js';
import { ownName } from '../../dom/accessible-name.js';
import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute, borrowAttributes } from '../../dom/attributes.js';
import { watchSize } from '../../dom/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { IDLE_TIME, watchIdle } from '../../dom/slide-timer.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import styles from './group.css?inline';

const LABELS: GroupLabels = {
  previous: 'Previous',
  next: 'Next',
  counter: '{index} of {count}',
  play: 'Start slideshow',
  pause: 'Pause slideshow',
};

const LEFT_ICON = 'M15 5l-7 7 7 7';
const RIGHT_ICON = 'M9 5l7 7-7 7';
const PLAY_ICON = 'M8 5.5v13L18.5 12z';
const PAUSE_ICON = 'M7 6h2v12H7zM15 6h2v12h-2z';

/** The card's area, and what the controls would inherit if they stood beside it in the tree. */
const FROM_CARD = ['x', 'y', 'width', 'height', 'button-color', 'button-background']
  .map((name) => `--fullpage-${name}`)
  .concat('color-scheme', 'font-family');

const IDLE = 'data-fullpage-idle';

function createBox(name: string, attributes?: object, ...children: (Node | string)[]): HTMLElement {
  const box = document.createElement('div');
  borrowAttributes(box, { 'data-fullpage-group': name, ...attributes });
  box.append(...children);
  return box;
}

/** Has a card leave room for the controls at its bottom edge. */
export function reserveStrip(card: Element): Undo {
  adoptStyles(card, styles);
  return borrowAttribute(card, 'data-fullpage-strip');
}

/** The buttons and the counter. They stay put through a step, so focus can stay on a button. */
export class Controls {
  /** A plain sheet that lies over the card, to hide the moment at which one takes another's place. */
  readonly veil = createBox('veil');
  /** Hidden from screen readers, since the status says the same. */
  #counter = createBox('counter', { dir: 'auto', 'aria-hidden': 'true' });
  #status = createBox('status', { role: 'status' });
  #strip = createBox('strip', { role: 'navigation', tabindex: '-1' });
  #root = createBox('root', { 'data-fullpage-ignore': '' }, this.veil, this.#strip, this.#status);
  #buttons: HTMLElement[];
  #focusHolder?: HTMLElement;
  #card?: Element;

  constructor(rightwards: number, onstep: (steps: number) => void, ontoggleplay: () => void) {
    const [previous, next] = (this.#buttons = [
      createButton('previous', rightwards > 0 ? LEFT_ICON : RIGHT_ICON, () => onstep(-1)),
      createButton('next', rightwards > 0 ? RIGHT_ICON : LEFT_ICON, () => onstep(1)),
      createButton('play', PLAY_ICON, ontoggleplay),
    ]);
    this.#strip.dir = rightwards > 0 ? 'ltr' : 'rtl';
    this.#strip.append(createBox('bar', {}, previous, this.#counter, next));
  }

  /** Inside the dialog that holds the cards, if one does: a click outside would close that. */
  show(parent: Element = document.body): Undo {
    parent.append(this.#root);
    adoptButtonStyles(this.#root);
    adoptStyles(this.#root, styles);
    this.#status.textContent = this.#counter.textContent;
    return undoAll(() => this.#root.remove(), enterTopLayer(this.#root));
  }

  /** Adds the controls to a layer, and keeps them over its element. */
  join(layer: Layer): Undo {
    const card = (this.#card = layer.element);
    card.toggleAttribute(IDLE, this.#root.hasAttribute(IDLE));
    layer.parts.add(this.#root);
    layer.refresh?.();
    this.#follow();
    return undoAll(
      () => layer.parts.delete(this.#root),
      () => card.removeAttribute(IDLE),
      watchSize(card, this.#follow),
      // A frame's callbacks run after its scroll events, when the card has followed its container.
      listen(window, 'scroll', () => requestAnimationFrame(this.#follow), true),
    );
  }

  /** Fades the controls, the card's exit button and the pointer while there is no input. */
  fadeWhenIdle(): Undo {
    const setIdle = (isIdle: boolean) => (): void =>
      [this.#root, this.#card!].forEach((element) => element.toggleAttribute(IDLE, isIdle));
    return undoAll(setIdle(false), watchIdle(IDLE_TIME, setIdle(true), setIdle(false)));
  }

  /** `index` counts from 1. */
  update(options: FullpageOptions, index: number, count: number, isPaused: boolean): void {
    const label = (name: keyof GroupLabels): string => options.labels?.[name] ?? LABELS[name];
    const counter = fillIn(label('counter'), { index, count });
    if (this.#counter.textContent !== counter)
      this.#counter.textContent = this.#status.textContent = counter;
    this.#strip.setAttribute('aria-label', counter);
    const names = [label('previous'), label('next'), label(isPaused ? 'play' : 'pause')];
    this.#buttons.forEach((button, at) =>
      button.setAttribute('aria-label', (button.title = names[at])),
    );
    const [, next, play] = this.#buttons;
    play.querySelector('path')!.setAttribute('d', isPaused ? PLAY_ICON : PAUSE_ICON);
    if (!options.slideshow) play.remove();
    else if (!play.parentNode) next.after(play);
  }

  /** Puts the veil over a card that has just opened, and that card's companions and buttons over the veil. */
  raise(layer: Layer): void {
    this.#follow();
    new Set([this.#root, ...layer.parts]).forEach(bringToFront);
  }

  /** Tells a screen reader which card has come. One that has taken focus has said its own name. */
  announce(card: Element, takesFocus: boolean): void {
    const name = (takesFocus || !hasFocusInside(card)) && ownName(card);
    const words = [name, this.#counter.textContent].filter(Boolean).join(', ');
    this.#status.textContent = takesFocus ? '' : words;
    this.#focusHolder?.remove();
    if (!takesFocus) return;
    // A new element each time, since only a change of focus is read.
    this.#focusHolder = createBox('status', { tabindex: '-1' }, words);
    focusWithoutScroll(this.#root.appendChild(this.#focusHolder));
  }

  #follow = (): void => {
    const { style, parentElement: parent } = this.#root;
    if (!parent) return;
    const [wanted, inherited] = [this.#card!, parent].map((element) => getComputedStyle(element));
    for (const name of FROM_CARD) {
      const value = wanted.getPropertyValue(name);
      // What is inherited anyway is left so, and follows a change of theme.
      const isInherited = parent === document.body && value === inherited.getPropertyValue(name);
      style.setProperty(name, isInherited ? '' : value);
    }
  };
}
