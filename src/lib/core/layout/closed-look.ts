// An element stays in the page until the motion has covered it. The app's rules for `[data-fullpage]`,
// and content that it renders by the phase, must not be seen to rearrange it there.
import { holdShift, holdStyles } from '../../dom/hold-styles.js';
import { px } from '../../dom/geometry.js';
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

export interface ClosedLook {
  /** Puts every box back where it was, and hides what is new. Says whether that was ever needed. */
  enforce(): boolean;
  release: Undo;
}

/** Call it before the element has a phase. `shown` has it and the boxes that show in it. */
export function rememberLook(element: HTMLElement, shown: Element[]): ClosedLook {
  const nodes = shown.slice(0, MAX_BOXES);
  const measure = measurerIn(element);
  const closed = nodes.map((node) => ({
    node,
    box: measure(node),
    look: lookOf(node),
    children: renderedChildren(node),
  }));
  const describe = (): string => getComputedStyle(element).padding + describeLayout(nodes);
  let layout = describe();
  let wasChanged = false;
  let release: Undo | undefined;

  function enforce(): boolean {
    if (layout === describe()) return wasChanged;
    release?.();
    const boxes = closed.filter(({ node }) => node.isConnected);
    const changes = boxes.map(({ node, look }) => {
      const now = lookOf(node);
      return Object.entries(look).filter(([name, value]) => now[name] !== value);
    });
    const undos = boxes.flatMap(({ node }, index) =>
      changes[index].length ? holdStyles(node, Object.fromEntries(changes[index])) : [],
    );
    const places = boxes.map(({ node }) => node).map(measurerIn(element));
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
    release = undoAll(...undos);
    layout = describe();
    return (wasChanged ||= undos.length > 0);
  }

  return { enforce, release: () => release?.() };
}
