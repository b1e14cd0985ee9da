import { adoptStyles } from '../../dom/adopt-styles.js';
import { borrowAttribute } from '../../dom/attributes.js';
import { watchSize } from '../../dom/measuring/measure.js';
import type { Layer } from '../../dom/shared-state.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';
import { afterFrames } from '../../dom/wait.js';
import { fillIn } from '../../core/labels.js';
import { ownName } from '../../dom/accessible-name.js';
import { adoptButtonStyles, createButton } from '../../core/buttons/button.js';
import { bringToFront, enterTopLayer } from '../../core/layer/top-layer.js';
import type { FullpageOptions, GroupLabels } from '../../core/types.js';
import styles from './group.css?inline';
import { focusWithoutScroll, hasFocusInside } from '../../core/keyboard/focus.js';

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
const FROM_CARD = [
  '--fullpage-x',
  '--fullpage-y',
  '--fullpage-width',
  '--fullpage-height',
  '--fullpage-button-color',
  '--fullpage-button-background',
  'color-scheme',
  'font-family',
];

interface ControlListeners {
  onstep(steps: number): void;
  ontoggleplay(): void;
}

interface ControlState {
  options: FullpageOptions;
  /** From 1. */
  index: number;
  count: number;
  isPlaying: boolean;
}

function createBox(name: string, ...children: Element[]): HTMLElement {
  const box = document.createElement('div');
  box.setAttribute('data-fullpage-group', name);
  box.append(...children);
  return box;
}

/** The buttons and the counter. They stay put through a step, so focus can stay on a button. */
export class Controls {
  /** Lies over the card, to hide the moment at which one takes another's place. */
  readonly veil = createBox('veil');
  /** Lies over the room that the card leaves at its bottom edge. */
  #strip: HTMLElement;
  #root: HTMLElement;
  #previous: HTMLElement;
  #next: HTMLElement;
  #play: HTMLElement;
  #counter = createBox('counter');
  #status = createBox('status');
  #focusHolder?: HTMLElement;

  constructor(isRightToLeft: boolean, { onstep, ontoggleplay }: ControlListeners) {
    const [back, forth] = isRightToLeft ? [RIGHT_ICON, LEFT_ICON] : [LEFT_ICON, RIGHT_ICON];
    this.#previous = createButton('previous', back, () => onstep(-1));
    this.#next = createButton('next', forth, () => onstep(1));
    this.#play = createButton('play', PLAY_ICON, ontoggleplay);
    this.#counter.dir = 'auto';
    // The status says the same.
    this.#counter.ariaHidden = 'true';
    this.#status.setAttribute('role', 'status');
    this.#strip = createBox('strip', createBox('bar', this.#previous, this.#counter, this.#next));
    this.#strip.dir = isRightToLeft ? 'rtl' : 'ltr';
    this.#strip.tabIndex = -1;
    this.#strip.setAttribute('role', 'navigation');
    this.#root = createBox('root', this.veil, this.#strip, this.#status);
    this.#root.setAttribute('data-fullpage-ignore', '');
  }

  contains(element: Element | null | undefined): boolean {
    return !!element && this.#root.contains(element);
  }

  /** Inside the dialog that holds the cards, if one does: a click outside would close that. */
  show(dialog: Element | undefined): Undo {
    (dialog ?? document.body).append(this.#root);
    adoptButtonStyles(this.#root);
    adoptStyles(this.#root, styles);
    this.#status.textContent = this.#counter.textContent;
    return undoAll(() => this.#root.remove(), enterTopLayer(this.#root));
  }

  /** Adds the controls to a layer, and keeps them over its element. */
  join(layer: Layer): Undo {
    let cancelFrame: Undo | undefined;
    const follow = (): void => this.#follow(layer.element);
    // A frame's callbacks run after its scroll events, when the card has followed its container.
    const onscroll = (): void => {
      cancelFrame?.();
      cancelFrame = afterFrames(1, follow);
    };
    layer.parts.add(this.#root);
    layer.refresh?.();
    follow();
    return undoAll(
      () => layer.parts.delete(this.#root),
      () => cancelFrame?.(),
      watchSize(layer.element, follow),
      listen(window, 'scroll', onscroll, true),
    );
  }

  /** Puts the veil over a card that has just opened, and that card's companions and buttons over the veil. */
  raise(layer: Layer): void {
    this.#follow(layer.element);
    new Set([this.#root, ...layer.parts]).forEach(bringToFront);
  }

  /** Fades the controls, the card's exit button and the pointer. */
  fade(card: Element): Undo {
    return undoAll(
      ...[this.#root, card].map((element) => borrowAttribute(element, 'data-fullpage-idle')),
    );
  }

  update({ options, index, count, isPlaying }: ControlState): void {
    const label = (name: keyof GroupLabels): string => options.labels?.[name] ?? LABELS[name];
    const counter = fillIn(label('counter'), { index, count });
    if (this.#counter.textContent !== counter)
      this.#counter.textContent = this.#status.textContent = counter;
    this.#strip.setAttribute('aria-label', counter);
    nameButton(this.#previous, label('previous'));
    nameButton(this.#next, label('next'));
    nameButton(this.#play, label(isPlaying ? 'pause' : 'play'));
    this.#play.querySelector('path')!.setAttribute('d', isPlaying ? PAUSE_ICON : PLAY_ICON);
    if (!options.slideshow) this.#play.remove();
    else if (!this.#play.parentNode) this.#next.after(this.#play);
  }

  /** Tells a screen reader which card has come. One that has taken focus has said its own name. */
  announce(card: Element, takesFocus: boolean): void {
    const name = (takesFocus || !hasFocusInside(card)) && ownName(card);
    const words = [name, this.#counter.textContent].filter(Boolean).join(', ');
    this.#status.textContent = takesFocus ? '' : words;
    this.#focusHolder?.remove();
    if (!takesFocus) return;
    // A new element each time, since only a change of focus is read.
    this.#focusHolder = Object.assign(createBox('status'), { textContent: words, tabIndex: -1 });
    focusWithoutScroll(this.#root.appendChild(this.#focusHolder));
  }

  #follow(card: Element): void {
    const { style, parentElement } = this.#root;
    if (!parentElement) return;
    const [wanted, inherited] = [card, parentElement].map((element) => getComputedStyle(element));
    for (const name of FROM_CARD) {
      const value = wanted.getPropertyValue(name);
      // What is inherited anyway is left so, and follows a change of theme.
      const isInherited =
        parentElement === document.body && value === inherited.getPropertyValue(name);
      style.setProperty(name, isInherited ? '' : value);
    }
  }
}

function nameButton(button: HTMLElement, name: string): void {
  button.title = name;
  button.setAttribute('aria-label', name);
}
