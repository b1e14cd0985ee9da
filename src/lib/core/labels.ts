export { labelFor } from './default-labels.js';

/** Fills the `{tokens}` of a label. The values stay text, whatever they hold. */
export const fillIn = (label: string, values: Record<string, unknown>): string =>
  label.replace(/{(\w+)}/g, (token, name) => `${values[name] ?? token}`).trim();
