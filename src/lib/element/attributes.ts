import { OPTION_RULES } from '../core/controller/options.js';
import type { FullpageOptions } from '../core/types.js';

const OPTIONS = Object.keys(OPTION_RULES) as (keyof FullpageOptions)[];
/** No attribute holds a function. */
const FUNCTION = /^(effect$|on)/;
const TEXT = /^(origin|trigger|label|container|group)$/;

function read(name: keyof FullpageOptions, value: string): unknown {
  if (TEXT.test(name)) return value;
  if (name === 'fill') return value !== 'false' && (value || 'auto');
  const isFlag = name === 'history' || (name === 'native' && !value.startsWith('{'));
  // Present means true, unless it says "false": some of these options are on by default.
  if (isFlag || OPTION_RULES[name][0] === 'a boolean') return value !== 'false';
  try {
    // `slideshow` alone, or `slideshow="3000"`.
    return value === '' || JSON.parse(value);
  } catch {
    // It stays text, for the core to accept or to name in its error.
    return value;
  }
}

const attributeOf = (option: string): string => option.replace(/[A-Z]/g, '-$&').toLowerCase();

export const OPTION_ATTRIBUTES = OPTIONS.filter((name) => !FUNCTION.test(name)).map(attributeOf);

/** The core's options as an element's attributes give them; `undefined` for those it lacks. */
export function readOptions(element: Element): FullpageOptions {
  const entries = OPTIONS.map((name) => {
    const value = element.getAttribute(attributeOf(name));
    return [name, value === null || FUNCTION.test(name) ? undefined : read(name, value)];
  });
  return Object.fromEntries(entries);
}
