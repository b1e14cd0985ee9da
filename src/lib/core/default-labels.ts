// Apart from `labels.ts`, since this much loads with the page.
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
