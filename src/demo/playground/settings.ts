// What the playground can be set to, and how that is kept in the address.

export const SIDES = ['left', 'right', 'top', 'bottom'] as const;
export const CORNERS = ['top-left', 'top-right', 'bottom-left', 'bottom-right'] as const;

export const DEFAULTS = {
  effect: 'warp',
  duration: 900,
  opening: 'ease-in-out',
  closing: 'ease-in-out',
  bounce: 0.3,
  content: 'auto',
  scale: 0.97,
  from: 'left',
  layers: 0,
  activation: 'closest-corner',
  sides: ['top'],
  corners: ['top-left'],
  rows: 4,
  timing: 'staggered',
  latestStart: 0.5,
  sections: 4,
  reverse: false,
  transformation: 'none',
  axis: 'y',
  amplitude: 0.06,
  frequency: 1.5,
  seed: 0,
};

export type Settings = typeof DEFAULTS;

export interface Field {
  label: string;
  /** For a text, one of these; for a list, some of them. */
  choices?: readonly string[];
  range?: [min: number, max: number, step: number];
  /** Whether it has any say under these settings. */
  applies?: (settings: Settings) => boolean;
}

const EASINGS = [
  'ease-in-out',
  'ease-out',
  'ease-in',
  'linear',
  'cubic-bezier(.2,0,0,1)',
  'spring',
];

const under =
  (effect: string) =>
  (settings: Settings): boolean =>
    settings.effect === effect;
const warping =
  (part: keyof Settings, ...types: string[]) =>
  (settings: Settings): boolean =>
    settings.effect === 'warp' && types.includes(settings[part] as string);
const isNoisy = warping('transformation', 'wavy', 'simplex');

export const FIELDS: Record<keyof Settings, Field> = {
  effect: { label: 'Effect', choices: ['morph', 'resize', 'fade', 'reveal', 'warp'] },
  duration: { label: 'Duration', range: [100, 3000, 50] },
  opening: { label: 'Opening easing', choices: EASINGS },
  closing: { label: 'Closing easing', choices: EASINGS },
  bounce: {
    label: 'Bounce',
    range: [0, 0.9, 0.05],
    applies: ({ opening, closing }) => [opening, closing].includes('spring'),
  },
  content: { label: 'Content', choices: ['auto', 'scale', 'clip'], applies: under('morph') },
  scale: { label: 'Start scale', range: [0.5, 1.5, 0.01], applies: under('fade') },
  from: { label: 'From', choices: [...SIDES, ...CORNERS], applies: under('reveal') },
  layers: { label: 'Layers', range: [0, 3, 1], applies: under('reveal') },
  activation: {
    label: 'Activation',
    choices: ['sides', 'corners', 'closest-corner', 'radial', 'snake'],
    applies: under('warp'),
  },
  sides: { label: 'Sides', choices: SIDES, applies: warping('activation', 'sides') },
  corners: { label: 'Corners', choices: CORNERS, applies: warping('activation', 'corners') },
  rows: { label: 'Rows', range: [1, 16, 1], applies: warping('activation', 'snake') },
  timing: {
    label: 'Timing',
    choices: ['together', 'staggered', 'sections'],
    applies: under('warp'),
  },
  latestStart: {
    label: 'Latest start',
    range: [0, 0.95, 0.05],
    applies: warping('timing', 'staggered'),
  },
  sections: { label: 'Sections', range: [1, 32, 1], applies: warping('timing', 'sections') },
  reverse: { label: 'Reverse', applies: warping('timing', 'staggered', 'sections') },
  transformation: {
    label: 'Transformation',
    choices: ['none', 'flip', 'wavy', 'simplex'],
    applies: under('warp'),
  },
  axis: { label: 'Axis', choices: ['x', 'y'], applies: warping('transformation', 'flip') },
  amplitude: { label: 'Amplitude', range: [0, 0.4, 0.01], applies: isNoisy },
  frequency: { label: 'Frequency', range: [0, 6, 0.1], applies: isNoisy },
  seed: { label: 'Seed', range: [0, 99, 1], applies: isNoisy },
};

export const NAMES = Object.keys(FIELDS) as (keyof Settings)[];

export const PRESETS: Record<string, Partial<Settings>> = {
  Pull: {},
  Pour: { activation: 'sides', sides: ['bottom'], latestStart: 0.6 },
  Silk: {
    activation: 'sides',
    sides: ['left'],
    latestStart: 0.35,
    transformation: 'wavy',
    amplitude: 0.04,
    frequency: 1,
    duration: 1100,
  },
  Ink: {
    activation: 'radial',
    latestStart: 0.3,
    transformation: 'simplex',
    amplitude: 0.05,
    frequency: 1.6,
    seed: 7,
    duration: 1100,
  },
  Turn: {
    activation: 'sides',
    sides: ['top'],
    latestStart: 0.25,
    transformation: 'flip',
    duration: 1000,
  },
  Curtain: { effect: 'reveal', from: 'bottom-left', layers: 2, duration: 800 },
  Spring: { effect: 'morph', opening: 'spring', closing: 'ease-out', duration: 800 },
};

export function toQuery(settings: Settings): string {
  const changed = NAMES.filter((name) => `${settings[name]}` !== `${DEFAULTS[name]}`);
  return `${new URLSearchParams(changed.map((name) => [name, `${settings[name]}`]))}`;
}

/** Whatever is missing, unknown or out of range is the default. */
export function fromQuery(query: string): Settings {
  const given = new URLSearchParams(query);
  const read = (name: keyof Settings): unknown => {
    const text = given.get(name);
    const { choices, range } = FIELDS[name];
    if (!text) return;
    if (range) return +text >= range[0] && +text <= range[1] ? +text : undefined;
    if (!choices) return text === 'true';
    if (!Array.isArray(DEFAULTS[name])) return choices.find((choice) => choice === text);
    const chosen = choices.filter((choice) => text.split(',').includes(choice));
    return chosen.length ? chosen : undefined;
  };
  return Object.fromEntries(NAMES.map((name) => [name, read(name) ?? DEFAULTS[name]])) as Settings;
}
