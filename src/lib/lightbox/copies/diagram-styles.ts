// The page's rules cannot follow a diagram into the viewer, so their results become inline styles.

const words = (text: string): string[] => text.trim().split(/\s+/);

const INHERITED = words(`
  color visibility direction writing-mode
  fill fill-opacity fill-rule clip-rule paint-order shape-rendering color-interpolation-filters
  stroke stroke-width stroke-opacity stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-miterlimit marker-start marker-mid marker-end
  font-family font-size font-style font-weight font-stretch font-variant-caps line-height
  letter-spacing word-spacing white-space text-anchor dominant-baseline text-align text-transform
  text-shadow overflow-wrap word-break list-style-type border-collapse border-spacing`);

/** By the value that needs no writing down. */
const OF_SHAPES = Object.entries({
  none: 'filter clip-path mask-image vector-effect text-decoration-line translate rotate scale',
  auto: 'alignment-baseline rx ry',
  inline: 'display',
  normal: 'mix-blend-mode',
  '1': 'opacity stop-opacity flood-opacity',
  '0px': 'baseline-shift r',
  'rgb(0, 0, 0)': 'stop-color flood-color',
}).flatMap(([initial, names]) => words(names).map((name) => [name, initial]));

const OF_TRANSFORMS = words('transform transform-origin transform-box');

const OF_LABELS = words(`
  display position top right bottom left float box-sizing width height max-width min-width
  margin padding border-width border-style border-color border-radius box-shadow overflow opacity
  background-color background-image vertical-align text-decoration-line object-fit
  flex flex-flow align-items justify-content gap grid-template-columns`);

/** The computed styles that the copy of `element` needs. */
export function stylesOf(element: Element, isRoot: boolean): [name: string, value: string][] {
  const style = getComputedStyle(element);
  const parent = isRoot ? undefined : getComputedStyle(element.parentElement!);
  const read = (name: string): string => style.getPropertyValue(name);
  const isLabel = element instanceof HTMLElement;
  // What is inherited stays so: a shape that is drawn by `<use>` inherits from there.
  const names = INHERITED.filter(
    (name) =>
      isLabel || element.hasAttribute(name) || read(name) !== parent?.getPropertyValue(name),
  ).filter((name) => name !== 'visibility' || read(name) !== (parent?.visibility ?? read(name)));

  if (isLabel) names.push(...OF_LABELS);
  else if (!isRoot) {
    for (const [name, initial] of OF_SHAPES) {
      if (read(name) !== initial || element.hasAttribute(name)) names.push(name);
    }
    if (element.matches('foreignObject,marker,svg,symbol')) names.push('overflow');
  }
  // Some engines compute `none` for a `transform` attribute, which is copied as it is.
  if (!isRoot && read('transform') !== 'none') names.push(...OF_TRANSFORMS);
  return names.map((name) => [name, read(name)]);
}
