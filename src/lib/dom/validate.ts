/** What a value may be, in words and as a test. */
export type Rule = [accepts: string, test: (value: never) => unknown];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === '[object Object]';

export const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];

export const oneOf = (...values: string[]): Rule => [
  `one of '${values.join("', '")}'`,
  (value) => values.includes(value),
];

/** By default up to the most milliseconds that a timer can wait. */
export const numberIn = (min: number, max = 2 ** 31 - 1): Rule => [
  `a number from ${min} to ${max}`,
  (value: number) => typeof value === 'number' && value >= min && value <= max,
];

export const either = (first: Rule, second: Rule): Rule => [
  `${first[0]} or ${second[0]}`,
  (value) => second[1](value) || first[1](value),
];

/** An object that has only these keys, each of them undefined or as `rule` says. */
export const recordOf = (keys: string[], [accepts, test]: Rule): Rule => [
  `{ ${keys.join(', ')} }, each ${accepts}`,
  (value) =>
    isObject(value) &&
    Object.entries(value).every(
      ([key, entry]) => keys.includes(key) && (entry === undefined || test(entry as never)),
    ),
];

/** Throws on a selector that does not parse, which `expect` counts as a failed test. */
export const isSelector = (value: unknown): boolean =>
  typeof value === 'string' && !new DocumentFragment().querySelector(value);

export function expect(name: string, value: unknown, [accepts, test]: Rule): void {
  try {
    if (test(value as never)) return;
  } catch {
    // The browser could not parse it, which is the same answer.
  }
  const given =
    typeof value === 'string'
      ? `'${value}'`
      : isObject(value) || typeof value === 'function'
        ? `that ${typeof value}`
        : value;
  throw new TypeError(`svelte-fullbleed: ${name} must be ${accepts}, not ${String(given)}.`);
}

/** Throws a TypeError that names the first unknown or wrong option. `undefined` is always right. */
export function expectOptions(options: unknown, rules: Record<string, Rule>): void {
  expect('options', options, ['an object', isObject]);
  for (const [name, value] of Object.entries(options as object)) {
    expect('an option', name, oneOf(...Object.keys(rules)));
    if (value !== undefined) expect(`option "${name}"`, value, rules[name]);
  }
}
