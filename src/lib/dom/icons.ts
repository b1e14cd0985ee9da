/** Paths on a 24 by 24 grid, to be stroked. */
export const EXPAND_ICON = 'M14 4h6v6M20 4l-6 6M10 20H4v-6M4 20l6-6';
export const SHRINK_ICON = 'M20 10h-6V4M14 10l6-6M4 14h6v6M10 14l-6 6';

export const ICON_ATTRIBUTES = {
  viewBox: '0 0 24 24',
  width: '18',
  height: '18',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '2',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
  'aria-hidden': 'true',
} as const;

export function createIcon(outline: string): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  for (const [name, value] of Object.entries(ICON_ATTRIBUTES)) svg.setAttribute(name, value);
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}
