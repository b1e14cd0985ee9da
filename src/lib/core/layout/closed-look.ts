// An element stays in the page until the motion has covered it. The app's rules for `[data-fullpage]`,
// and content that it renders by the phase, must not be seen to rearrange it there.
import { holdStyles } from '../../dom/hold-styles.js';
import { px, type Box } from '../../dom/geometry.js';
import { measurerIn } from '../../dom/measure.js';
import { renderedChildren } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';

const MAX_BOXES = 40;

function lookOf(node: Element): Record<string, string> {
  const { padding, fontSize, lineHeight, width, height } = getComputedStyle(node);
  return { padding, fontSize, lineHeight, width, height };
}

/** A text that changes when one of the boxes has another size, or has moved up or down. */
export const describeLayout = (boxes: Element[]): string =>
  (boxes as HTMLElement[])
    .map((box) => [box.offsetTop, box.clientWidth, box.clientHeight, box.offsetHeight])
    .join();

/** Moves a box, on top of any `translate` of its own. */
export const holdShift = (box: Element, x: number, y: number): Undo =>
  holdStyles(box, { translate: `${px(x)} ${px(y)}`, composite: 'add' });

export class ClosedLook {
  /** Whether the app has changed the element at all. */
  wasChanged = false;
  #element: HTMLElement;
  #boxes: { node: Element; box: Box; look: Record<string, string>; children: Element[] }[];
  #layout: string;
  #release?: Undo;

  /** Create it before the element has a phase. `shown` has it and the boxes that show in it. */
  constructor(element: HTMLElement, shown: Element[]) {
    const measure = measurerIn(element);
    this.#element = element;
    this.#boxes = shown.slice(0, MAX_BOXES).map((node) => ({
      node,
      box: measure(node),
      look: lookOf(node),
      children: renderedChildren(node),
    }));
    this.#layout = this.#describeLayout();
  }

  /** Puts every box back where it was, at its size, and hides what is new. */
  enforce(): void {
    if (this.#layout === this.#describeLayout()) return;
    this.release();
    const boxes = this.#boxes.filter(({ node }) => node.isConnected);
    const changes = boxes.map(({ node, look }) => {
      const now = lookOf(node);
      return Object.entries(look).filter(([name, value]) => now[name] !== value);
    });
    const undos = boxes.flatMap(({ node }, index) =>
      changes[index].length ? holdStyles(node, Object.fromEntries(changes[index])) : [],
    );
    const places = boxes.map(({ node }) => node).map(measurerIn(this.#element));
    const shifts = new Map<Element | null, number[]>();
    for (const [index, { node, box, children }] of boxes.entries()) {
      const now = places[index];
      const [parentX, parentY] = shifts.get(node.parentElement) ?? [0, 0];
      const [x, y] = now.width ? [box.x - now.x, box.y - now.y] : [parentX, parentY];
      shifts.set(node, [x, y]);
      if (x !== parentX || y !== parentY) undos.push(holdShift(node, x - parentX, y - parentY));
      // A table cannot be lower than its rows.
      if (now.height > box.height + 1)
        undos.push(holdStyles(node, { clipPath: `inset(0 0 ${px(now.height - box.height)})` }));
      // Where the old content has gone, the new is better than none.
      if (!children.every(({ isConnected }) => isConnected)) continue;
      for (const child of renderedChildren(node).slice(0, MAX_BOXES))
        if (!children.includes(child)) undos.push(holdStyles(child, { opacity: 0 }));
    }
    this.wasChanged ||= undos.length > 0;
    this.#release = undoAll(...undos);
    this.#layout = this.#describeLayout();
  }

  release = (): void => this.#release?.();

  #describeLayout(): string {
    const nodes = this.#boxes.map(({ node }) => node);
    return getComputedStyle(this.#element).padding + describeLayout(nodes);
  }
}
