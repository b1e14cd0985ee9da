import { expectOptions, isObject, numberIn, ofType, oneOf, type Rule } from '../../dom/validate.js';
import { CORNERS, SIDES, type Corner, type Side } from '../places.js';

/** Which vertices lead. */
export type Activation =
  | { type: 'sides'; /** @default ['top'] */ sides?: readonly Side[] }
  | { type: 'corners'; /** @default ['top-left'] */ corners?: readonly Corner[] }
  | { type: 'closest-corner' }
  | { type: 'radial' }
  | { type: 'snake'; /** @default 4 */ rows?: number };

/** When each vertex travels. */
export type Timing =
  | { type: 'together' }
  | {
      type: 'staggered';
      /** The share of the time at which the last starts. @default 0.5 */ latestStart?: number;
      /** The leaders go last. */ reverse?: boolean;
    }
  | { type: 'sections'; /** @default 4 */ sections?: number; reverse?: boolean };

/** What happens to the plane during the animation. */
export type Transformation =
  | { type: 'none' }
  | { type: 'flip'; /** The axis that it turns about. @default 'y' */ axis?: 'x' | 'y' }
  | {
      type: 'wavy' | 'simplex';
      /** A share of the picture's size. @default 0.06 */ amplitude?: number;
      /** Waves across the picture. @default 1.5 */ frequency?: number;
      /** @default 0 */ seed?: number;
    };

/** A setting given by its type alone has the defaults. */
type OrName<Setting extends { type: string }> = Setting | Setting['type'];

export interface WarpOptions {
  /** @default 'closest-corner' */
  activation?: OrName<Activation>;
  /** @default 'staggered' */
  timing?: OrName<Timing>;
  /** @default 'none' */
  transformation?: OrName<Transformation>;
}

export interface Settings {
  activation: Activation;
  timing: Timing;
  transformation: Transformation;
}

const toObject = <Setting extends { type: string }>(setting: OrName<Setting>): Setting =>
  (typeof setting === 'string' ? { type: setting } : setting) as Setting;

export const settingsOf = (options: WarpOptions): Settings => ({
  activation: toObject<Activation>(options.activation ?? 'closest-corner'),
  timing: toObject<Timing>(options.timing ?? 'staggered'),
  transformation: toObject<Transformation>(options.transformation ?? 'none'),
});

const someOf = (values: readonly string[]): Rule => [
  `a list of '${values.join("', '")}'`,
  (list: string[]) => list.length && list.every((value) => values.includes(value)),
];

function settingRule(types: Record<string, Record<string, Rule>>): Rule {
  const shapes = Object.entries(types).map(([type, rules]) => {
    const fields = Object.entries(rules).map(([name, [accepts]]) => `, ${name}: ${accepts}`);
    return `{ type: '${type}'${fields.join('')} }`;
  });
  return [
    `one of ${shapes.join(', ')}, or its type alone`,
    (value: unknown) => {
      const { type, ...fields } = isObject(value) ? value : { type: value };
      if (!Object.hasOwn(types, type as string)) return false;
      expectOptions(fields, types[type as string]);
      return true;
    },
  ];
}

const reverse = ofType('boolean');
const noise = { amplitude: numberIn(0, 1), frequency: numberIn(0, 12), seed: numberIn(0) };

export const WARP_RULES = {
  activation: settingRule({
    sides: { sides: someOf(SIDES) },
    corners: { corners: someOf(CORNERS) },
    'closest-corner': {},
    radial: {},
    snake: { rows: numberIn(1, 16) },
  }),
  timing: settingRule({
    together: {},
    staggered: { latestStart: numberIn(0, 0.99), reverse },
    sections: { sections: numberIn(1, 32), reverse },
  }),
  transformation: settingRule({
    none: {},
    flip: { axis: oneOf('x', 'y') },
    wavy: noise,
    simplex: noise,
  }),
};
