import { shared } from '../../dom/shared-state.js';
import { isInState, selfAndAncestors } from '../../dom/tree.js';
import { walk } from '../../dom/walk.js';

/** With any other value than this, an ancestor holds, clips or stacks a fixed box inside it. */
const HARMLESS = {
  zIndex: 'auto',
  opacity: '1',
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  perspective: 'none',
  filter: 'none',
  backdropFilter: 'none',
  clipPath: 'none',
  maskImage: 'none',
  contain: 'none',
  containerType: 'normal',
  contentVisibility: 'visible',
  isolation: 'auto',
  mixBlendMode: 'normal',
  transformStyle: 'flat',
  viewTransitionName: 'none',
  willChange: 'auto',
};

const HIGHEST_Z_INDEX = 2 ** 31 - 1;

/** A page with more elements than this is not scanned, and is assumed to have a box that would cover it. */
const MOST_ELEMENTS = 5000;

function isTrap(ancestor: Element): boolean {
  const style = getComputedStyle(ancestor) as unknown as Record<string, string | undefined>;
  return (
    /fixed|sticky/.test(style.position!) ||
    Object.entries(HARMLESS).some(([name, value]) => (style[name] ?? value) !== value)
  );
}

/** Whether anything could cover or hold an open element that had only its `z-index`. */
export function needsTopLayer(element: HTMLElement): boolean {
  const { raised } = shared();
  // What we raised after it is meant to be above it.
  const above: Element[] = raised.slice(raised.indexOf(element));
  const isRival = (node: Element): boolean =>
    !above.includes(node) &&
    !node.hasAttribute('data-fullpage-button') &&
    (isInState(node, ':modal,:popover-open') || +getComputedStyle(node).zIndex >= HIGHEST_Z_INDEX);
  if (selfAndAncestors(element).slice(1, -1).some(isTrap)) return true;
  const page = [...walk([document.body], MOST_ELEMENTS)];
  return page.length >= MOST_ELEMENTS || page.some(isRival);
}
