import type { FullpageOptions, Labels } from './types.js';

export const LABELS: Labels = {
  expand: 'Expand',
  exit: 'Exit full page',
  view: 'Expanded view',
  hint: 'Press Enter to expand',
  sidebar: 'Sidebar',
};

export const labelFor = (options: FullpageOptions, name: keyof Labels): string =>
  options.labels?.[name] ?? LABELS[name];
