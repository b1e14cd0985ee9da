// The `inset` option: the element opens as a panel, over a backdrop that dims the page.
import type { Feature, FeatureHost } from '../../core/controller/feature.js';
import { membersOf } from '../../core/layer/stack.js';
import { bringToFront, enterTopLayer } from '../../core/layer/top-layer.js';
import type { Bounds } from '../../core/layout/bounds.js';
import { fadeBy } from '../../core/motion/keyframes.js';
import { borrowAttribute } from '../../dom/attributes.js';
import type { Layer } from '../../dom/shared-state.js';
import { isInState, selfAndAncestors } from '../../dom/tree.js';
import { listen, undoAll, type Undo } from '../../dom/undo.js';

/** However large the inset, a small window leaves the panel this much. */
const LEAST_SIZE = '240px';
const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'click'];

export function start({ controller, options }: FeatureHost): Feature {
  const backdrop = document.createElement('div');
  backdrop.setAttribute('data-fullpage-backdrop', '');
  backdrop.setAttribute('data-fullpage-ignore', '');

  function join(layer: Layer): Undo {
    const { element } = layer;
    const colour = getComputedStyle(element).getPropertyValue('--fullpage-scrim') || '#0006';
    backdrop.style.cssText = `all:unset;position:fixed;pointer-events:auto;forced-color-adjust:none`;
    backdrop.style.background = colour;
    // All that is outside a modal dialog is inert. Outside <body>, it changes no `:last-child`.
    const dialog = selfAndAncestors(element).find(
      (node, depth) => depth && isInState(node, ':modal'),
    );
    (dialog ?? document.documentElement).append(backdrop);
    const leaveTopLayer = enterTopLayer(backdrop, []);
    membersOf(layer).forEach(bringToFront);

    // On the window, so that a dialog around the element does not see a press outside itself.
    function onpress(event: MouseEvent): void {
      // A popup closes first, and needs to receive the press for that.
      if (event.composedPath()[0] !== backdrop || layer.popups.size) return;
      event.stopPropagation();
      // Not `click`: a stream replaces the backdrop in mid-press.
      if (event.type !== 'mousedown') return;
      event.preventDefault();
      // While it opens, this is the second half of a double click on the button.
      if (!event.button && controller.phase === 'open' && options().closeOnBackdrop !== false)
        controller.close();
    }

    return undoAll(
      () => backdrop.remove(),
      leaveTopLayer,
      borrowAttribute(element, 'data-fullpage-inset'),
      // iOS sends mouse events only to an element that has a handler of its own.
      listen(backdrop, 'click', () => {}),
      ...PRESSES.map((type) => listen(window, type, onpress, true)),
    );
  }

  function arrange(area: Bounds): Bounds {
    const [top, right = top, bottom = top, left = right] = lengthsOf(options().inset!);
    const [x, width] = shrink(area.x, area.width, left, right);
    const [y, height] = shrink(area.y, area.height, top, bottom);
    const inset = `${area.y} auto auto ${area.x}`;
    Object.assign(backdrop.style, { inset, width: area.width, height: area.height });
    return { x, y, width, height };
  }

  return { liesBelow: true, join, arrange, animate: () => [fadeBy(backdrop, [0, 0], [1, 1])] };
}

/** Splits a CSS shorthand at the spaces that are outside parentheses. */
function lengthsOf(inset: number | string): string[] {
  const lengths = [''];
  let depth = 0;
  for (const letter of `${inset}`) {
    depth += +(letter === '(') - +(letter === ')');
    if (!depth && !letter.trim()) lengths.push('');
    else lengths[lengths.length - 1] += letter;
  }
  // `calc()` takes no length without a unit, not even 0.
  return lengths.filter(Boolean).map((length) => (isNaN(+length) ? length : `${length}px`));
}

/** The start and the size of the panel along one axis. */
function shrink(start: string, whole: string, before: string, after: string): [string, string] {
  const free = `${whole} - ${before} - ${after}`;
  const size = `max(${free},min(${whole},${LEAST_SIZE}))`;
  // What it takes beyond the free room, it takes from both sides.
  const offset = `clamp(0px,${before} + (${free} - ${size}) / 2,${whole} - ${size})`;
  return [`calc(${start} + ${offset})`, size];
}
