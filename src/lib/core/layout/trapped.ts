/** More than this many pixels between two sizes is no scrollbar. */
const SCROLLBAR = 24;

/** An `<svg>` cannot be a popover, so a transformed or contained ancestor keeps it from the window. */
export function findTrap(element: Element): Error | undefined {
  if (element instanceof HTMLElement) return;
  const probe = document.createElement('div');
  probe.style.cssText = 'all:initial;position:fixed;inset:0';
  element.after(probe);
  const { width, height } = probe.getBoundingClientRect();
  probe.remove();
  if (width && Math.max(Math.abs(width - innerWidth), Math.abs(height - innerHeight)) > SCROLLBAR)
    return new Error(
      `An ancestor traps this <${element.localName}>. Wrap it in a <div>, and open that.`,
    );
}
