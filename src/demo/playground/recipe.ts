// From the playground's settings to the library's options, and to the code that gives them.
import type { Effect, FullpageOptions } from 'svelte-fullbleed/core';
import {
  fade,
  morph,
  resize,
  reveal,
  spring,
  warp,
  type Activation,
} from 'svelte-fullbleed/effects';
import { FIELDS, type Settings } from './settings';

const FACTORIES: Record<string, (options: never) => Effect> = { morph, resize, fade, reveal, warp };
const COLOURS = ['#ffb25c', '#e8501e', '#2b2470'];

/** Those of these settings that have a say. */
const pick = (settings: Settings, ...names: (keyof Settings)[]): object =>
  Object.fromEntries(
    names.filter((name) => FIELDS[name].applies!(settings)).map((name) => [name, settings[name]]),
  );

export const activationOf = (settings: Settings): Activation =>
  ({ type: settings.activation, ...pick(settings, 'sides', 'corners', 'rows') }) as Activation;

function effectOptions(settings: Settings): object {
  if (settings.effect === 'reveal')
    return { from: settings.from, layers: COLOURS.slice(0, settings.layers) };
  if (settings.effect !== 'warp') return pick(settings, 'content', 'scale');
  return {
    activation: activationOf(settings),
    timing: { type: settings.timing, ...pick(settings, 'latestStart', 'sections', 'reverse') },
    transformation: {
      type: settings.transformation,
      ...pick(settings, 'axis', 'amplitude', 'frequency', 'seed'),
    },
  };
}

export function toOptions(
  settings: Settings,
): Pick<FullpageOptions, 'effect' | 'duration' | 'easing'> {
  const ease = (name: string): string =>
    name === 'spring' ? spring({ bounce: settings.bounce }) : name;
  return {
    effect: FACTORIES[settings.effect](effectOptions(settings) as never),
    duration: settings.duration,
    easing: { open: ease(settings.opening), close: ease(settings.closing) },
  };
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object') return typeof value === 'string' ? `'${value}'` : `${value}`;
  return `{ ${Object.entries(value!)
    .map(([name, entry]) => `${name}: ${literal(entry)}`)
    .join(', ')} }`;
}

export function toCode(settings: Settings): string {
  const { effect, duration, opening, closing, bounce } = settings;
  const ease = (name: string): string =>
    name === 'spring' ? `spring({ bounce: ${bounce} })` : literal(name);
  const lines = Object.entries(effectOptions(settings)).map(
    ([name, value]) => `\n    ${name}: ${literal(value)}`,
  );
  return `import { ${effect}${[opening, closing].includes('spring') ? ', spring' : ''} } from 'svelte-fullbleed/effects';

const options = {
  duration: ${duration},
  easing: { open: ${ease(opening)}, close: ${ease(closing)} },
  effect: ${effect}(${lines.length ? `{${lines.join(',')}\n  }` : ''})
};`;
}
