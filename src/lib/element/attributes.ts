import { OPTION_RULES } from '../core/controller/options.js';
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

/** `slideshow` alone, or `slideshow="3000"`. */
const presenceOrJson = (value: string): unknown => value === '' || json(value);

/** Any other option is read by `flag` if it is a boolean, and else by `presenceOrJson`. */
const READERS: Partial<Record<keyof FullpageOptions, (value: string) => unknown>> = {
  duration: json,
  easing: json,
  origin: text,
  trigger: text,
  native: flagOrJson,
  label: text,
  labels: json,
  companions: json,
  container: text,
  fill: (value) => value !== 'false' && (value || 'auto'),
  history: flag,
  group: text,
};

/** Every option but those that are functions. */
const OPTIONS = Object.keys(OPTION_RULES).filter(
  (name) => !/^(effect$|on)/.test(name),
) as (keyof FullpageOptions)[];

const attributeOf = (option: string): string =>
  option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const OPTION_ATTRIBUTES = OPTIONS.map(attributeOf);

/** The core's options as an element's attributes give them; `undefined` for those it lacks. */
export function readOptions(element: Element): FullpageOptions {
  return Object.fromEntries(
    OPTIONS.map((name) => {
      const value = element.getAttribute(attributeOf(name));
      const read = READERS[name] ?? (OPTION_RULES[name][0] === 'a boolean' ? flag : presenceOrJson);
      return [name, value === null ? undefined : read(value)];
    }),
  );
}
