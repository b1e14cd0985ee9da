import type { FullpageOptions } from '../core/types.js';

const text = (value: string): string => value;

/** Present means true, unless it says "false": some of these options are on by default. */
const flag = (value: string): boolean => value !== 'false';

/** What is not JSON stays text, for the core to accept or to name in its error. */
function json(value: string): unknown {
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** `native` alone, or `native='{ "navigationUI": "hide" }'`. */
const flagOrJson = (value: string): unknown => (value.startsWith('{') ? json(value) : flag(value));

const READERS = {
  duration: json,
  easing: json,
  origin: text,
  trigger: text,
  native: flagOrJson,
  'close-on-escape': flag,
  'trap-focus': flag,
  'lock-scroll': flag,
  'exit-button': flag,
  label: text,
  labels: json,
  companions: json,
  container: text,
  fill: (value: string) => value !== 'false' && (value || 'auto'),
  history: flag,
  group: text,
  slideshow: (value: string): unknown => value === '' || json(value),
  'keep-awake': flag,
};

export const OPTION_ATTRIBUTES = Object.keys(READERS);

/** The core's options as an element's attributes give them; `undefined` for those it lacks. */
export function readOptions(element: Element): FullpageOptions {
  return Object.fromEntries(
    Object.entries(READERS).map(([name, read]) => {
      const value = element.getAttribute(name);
      return [
        name.replace(/-(.)/g, (_, letter) => letter.toUpperCase()),
        value === null ? undefined : read(value),
      ];
    }),
  );
}
