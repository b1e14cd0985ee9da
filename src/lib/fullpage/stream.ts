// `{@html}` replaces all of its nodes at every token of a stream. This moves each controller to the
// match that takes its target's place, with what the visitor had there: scroll offsets, focus, a press.
import type { Controller } from '../core/controller/controller.js';
import { focusWithoutScroll } from '../core/keyboard/focus.js';
import { membersOf, refreshLayers } from '../core/layer/stack.js';
import { bringToFront } from '../core/layer/top-layer.js';
import { removeFrom, shared } from '../dom/shared-state.js';
import { childrenOf, eventPath, focusedElement } from '../dom/tree.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { afterTask } from '../dom/wait.js';

type Movable = Pick<Controller, 'element' | 'phase' | 'moveTo'>;

export interface Stream {
  /** Call it with the matches in document order, before those that have gone are destroyed. */
  carryOver(before: Element[], after: Element[]): void;
  stop: Undo;
}

/** A block is recognised by so many characters of its start. */
const RECOGNISED_LENGTH = 80;
const EXIT = '[data-fullpage-button=exit]';

export function followStream(controllers: Set<Movable>): Stream {
  /** Kept as they change, since an element that has left the page no longer has any. */
  const offsets = new Map<Element, ScrollToOptions>();
  let focused = focusedElement();
  let replacements = 0;

  function onscroll(event: Event): void {
    const [scroller] = eventPath(event);
    if (!scroller) return;
    const { scrollLeft: left, scrollTop: top, scrollHeight, clientHeight } = scroller;
    const isAtEnd = top > 0 && top + clientHeight >= scrollHeight - 2;
    offsets.set(scroller, { left, top: isAtEnd ? 1e8 : top, behavior: 'instant' });
  }

  function moveOpen(controller: Movable, next: HTMLElement): void {
    const old = controller.element;
    const { layers } = shared();
    const above = layers.slice(layers.findIndex(({ element }) => element === old) + 1);
    controller.moveTo(next);
    for (const layer of above.filter((layer) => layers.includes(layer))) {
      removeFrom(layers, layer);
      layers.push(layer);
      membersOf(layer).forEach(bringToFront);
      refreshLayers();
    }
    for (const [scroller, offset] of [...offsets]) {
      const heir = old.contains(scroller) && counterpartOf(scroller, old, next);
      if (!heir) continue;
      heir.scrollTo?.(offset);
      offsets.set(heir, offset);
    }
  }

  function carryOver(before: Element[], after: Element[]): void {
    const indexes = new Map(before.map((match, index) => [match, index]));
    const replaced = [...controllers].filter(({ element }) => !element.isConnected);
    const isOpen = ({ phase }: Movable): number => +(phase !== 'closed');
    let lost = focusedElement() === document.body ? focused : null;
    // Those that are open choose first.
    for (const controller of replaced.sort((one, other) => isOpen(other) - isOpen(one))) {
      const old = controller.element;
      const index = indexes.get(old)!;
      const next = isOpen(controller)
        ? findByText(old, index, after, before.length)
        : canReplace(old, after[index]) && after[index];
      if (!next) continue;
      replacements++;
      if (isOpen(controller)) moveOpen(controller, next as HTMLElement);
      else controller.moveTo(next as HTMLElement);
      if (old.contains(lost)) lost = counterpartOf(lost!, old, next) as HTMLElement;
      else if (isOpen(controller) && lost?.matches(EXIT)) lost = exitButtonOf(next);
    }
    for (const scroller of offsets.keys()) if (!scroller.isConnected) offsets.delete(scroller);
    // After the expand buttons have been inserted again.
    if (lost && replaced.length) queueMicrotask(() => focusWithoutScroll(lost));
  }

  /** A browser forgets a press when its button leaves the page, and then sends no click. */
  function completePress(start: Event, endType: string, isSame: (end: Event) => boolean): void {
    const seen = replacements;
    const buttonOf = (event: Event) => eventPath(event).find((node) => node.matches('button'));
    if (!buttonOf(start)?.closest('[data-fullpage-button],[data-fullpage]')) return;
    const onend = (end: Event): void => {
      const button = buttonOf(end) as HTMLElement | undefined;
      if (replacements === seen || !button || !isSame(end)) return;
      const stop = undoAll(
        listen(window, 'click', () => stop(), true),
        afterTask(() => {
          stop();
          button.click();
        }),
      );
    };
    listen(window, endType, onend, { capture: true, once: true });
  }

  function onmousedown(down: MouseEvent): void {
    const isNear = ({ x, y }: MouseEvent): boolean => Math.hypot(x - down.x, y - down.y) < 16;
    if (!down.button) completePress(down, 'mouseup', isNear as (end: Event) => boolean);
  }

  function onkeydown(down: KeyboardEvent): void {
    if (down.key === ' ' && !down.repeat)
      completePress(down, 'keyup', (up) => (up as KeyboardEvent).key === ' ');
  }

  // A task later: some browsers also send `focusout` as an element is removed.
  const rememberFocus = (): void => void (focused = focusedElement());
  return {
    carryOver,
    stop: undoAll(
      listen(window, 'scroll', onscroll, true),
      listen(window, 'focusin', rememberFocus, true),
      listen(window, 'focusout', () => afterTask(rememberFocus), true),
      listen(window, 'mousedown', onmousedown, true),
      listen(window, 'keydown', onkeydown, true),
    ),
  };
}

const canReplace = (old: Element, match: Element | undefined): boolean =>
  match?.localName === old.localName && !shared().targets.has(match);

const startOf = (block: Element): string => block.textContent!.trim().slice(0, RECOGNISED_LENGTH);

/**
 * The nearest new match that starts with the same text. Otherwise the one at the same index, unless
 * a match has gone: that may be this one, and another block must not open in its place.
 */
function findByText(
  old: Element,
  index: number,
  after: Element[],
  count: number,
): Element | undefined {
  const start = startOf(old);
  for (let distance = 0; distance <= Math.abs(after.length - count); distance++) {
    const found = [after[index + distance], after[index - distance]].find(
      (match) => canReplace(old, match) && startOf(match).startsWith(start),
    );
    if (found) return found;
  }
  const match = after[index];
  if (after.length >= count && canReplace(old, match) && match.id === old.id) return match;
}

/** What is in `next` where `node` is in `old`. */
function counterpartOf(node: Element, old: Element, next: Element): Element | undefined {
  if (node === old) return next;
  const parent = node.parentElement!;
  const heir = counterpartOf(parent, old, next);
  return heir && childrenOf(heir)[childrenOf(parent).indexOf(node)];
}

const exitButtonOf = ({ nextElementSibling: next }: Element): HTMLElement | null =>
  (next?.matches(EXIT) ? next : next?.querySelector(EXIT)) as HTMLElement | null;
