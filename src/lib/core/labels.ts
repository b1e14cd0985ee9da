import type { FullpageOptions, Labels } from './types.js';

export const LABELS: Required<Labels> = {
  expand: 'Expand',
  exit: 'Exit full page',
  view: 'Expanded view',
  opened: '{name}, dialog',
  closed: '{name}, closed',
  hint: 'Press Enter to expand',
  sidebar: 'Sidebar',
};

export const labelFor = (options: FullpageOptions, name: keyof Labels): string =>
  options.labels?.[name] ?? LABELS[name];

/** Fills the `{tokens}` of a label. The values stay text, whatever they hold. */
export const fillIn = (label: string, values: Record<string, unknown>): string =>
  label.replace(/{(\w+)}/g, (token, name) => `${values[name] ?? token}`).trim();
