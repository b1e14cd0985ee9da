// An element stays in the page until the motion has covered it. The app's rules for `[data-fullpage]`,
// and content that it renders by the phase, must not be seen to rearrange it there.
import { holdStyles } from '../../dom/hold-styles.js';
import { px, type Box } from '../../dom/measuring/geometry.js';
import { measurerIn } from '../../dom/measuring/measure.js';
import { renderedChildren } from '../../dom/tree.js';
import { undoAll, type Undo } from '../../dom/undo.js';

const MAX_BOXES = 40;

function lookOf(node: Element): Record<string, string> {
  const { padding, fontSize, lineHeight, width, height } = getComputedStyle(node);
  return { padding, fontSize, lineHeight, width, height };
}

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
    const measure = measurerIn(this.#element);
    const shifts = new Map<Element | null, number[]>();
    for (const { node, box, children, now } of boxes.map((it) => ({
      ...it,
      now: measure(it.node),
    }))) {
      const [parentX, parentY] = shifts.get(node.parentElement) ?? [0, 0];
      const [x, y] = now.width ? [box.x - now.x, box.y - now.y] : [parentX, parentY];
      shifts.set(node, [x, y]);
      if (x !== parentX || y !== parentY)
        undos.push(
          holdStyles(node, {
            translate: `${px(x - parentX)} ${px(y - parentY)}`,
            composite: 'add',
          }),
        );
      // A table cannot be lower than its rows.
      if (now.height > box.height + 1)
        undos.push(holdStyles(node, { clipPath: `inset(0 0 ${px(now.height - box.height)})` }));
      // Where the old content has gone, the new is better than none.
      if (!children.every(({ isConnected }) => isConnected)) continue;
      const added = renderedChildren(node)
        .slice(0, MAX_BOXES)
        .filter((child) => !children.includes(child));
      undos.push(...added.map((child) => holdStyles(child, { opacity: 0 })));
    }
    this.wasChanged ||= undos.length > 0;
    this.#release = undoAll(...undos);
    this.#layout = this.#describeLayout();
  }

  release = (): void => this.#release?.();

  #describeLayout(): string {
    const sizes = this.#boxes.map(({ node }) => [
      (node as HTMLElement).offsetTop,
      node.clientWidth,
      node.clientHeight,
    ]);
    return getComputedStyle(this.#element).padding + sizes;
  }
}
