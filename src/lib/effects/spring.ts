import { expectOptions, numberIn } from '../dom/validate.js';

export interface SpringOptions {
  /** From 0, which settles without overshooting, to 0.9. @default 0.25 */
  bounce?: number;
}

const POINTS = 60;
/** The swing has died down to e to the minus this by the end. */
const DECAY = 7;

/** A CSS `linear()` easing that follows a damped spring, which comes to rest with the duration. */
export function spring(options: SpringOptions = {}): string {
  expectOptions(options, { bounce: numberIn(0, 0.9) });
  const damping = Math.min(1 - (options.bounce ?? 0.25), 0.9999);
  const frequency = (DECAY * Math.sqrt(1 - damping ** 2)) / damping;
  const at = (time: number): number =>
    1 -
    Math.exp(-DECAY * time) *
      (Math.cos(frequency * time) + (DECAY / frequency) * Math.sin(frequency * time));
  const points = Array.from(
    { length: POINTS + 1 },
    (_, step) => +(at(step / POINTS) / at(1)).toFixed(4),
  );
  return `linear(${points.join(',')})`;
}
