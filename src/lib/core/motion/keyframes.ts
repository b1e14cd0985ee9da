// Only `transform` and `opacity` keep moving while the main thread is busy, and only in an
// animation that has no other property.

/** Gives each property an animation of its own, so that a clip does not hold up the travel. */
export const animateEach = (
  element: Element,
  keyframes: Keyframe[],
  timing: number | KeyframeAnimationOptions = 1,
): Animation[] =>
  Object.keys(keyframes[0]).map((name) =>
    element.animate(
      keyframes.map((keyframe) => ({ [name]: keyframe[name] })),
      timing,
    ),
  );

/** Animates opacity through `[progress, opacity]` stops, holding the first and the last. */
export function fadeBy(element: Element, ...stops: [number, number][]): Animation {
  const all = [[0, stops[0][1]], ...stops, [1, stops.at(-1)![1]]];
  return element.animate(
    all.map(([offset, opacity]) => ({ offset, opacity })),
    1,
  );
}

/** The same keyframes, from last to first. */
export function reversed(keyframes: ComputedKeyframe[]): Keyframe[] {
  return keyframes.reverse().map(({ computedOffset, ...keyframe }, index) => ({
    ...keyframe,
    offset: 1 - computedOffset,
    // A keyframe's easing belongs to the stretch after it, which is now its neighbour's.
    easing: keyframes[index + 1]?.easing ?? 'linear',
  }));
}

const MIRRORED: Record<string, string | undefined> = {
  linear: 'linear',
  ease: 'cubic-bezier(.75,0,.75,.9)',
  'ease-in': 'ease-out',
  'ease-out': 'ease-in',
  'ease-in-out': 'ease-in-out',
};

/** The easing that retraces this one from its end; nothing for `steps()` and `linear()`. */
export function mirrored(easing = 'linear'): string | undefined {
  const points = easing.match(/^cubic-bezier\((.*)\)/)?.[1].split(',');
  return points ? `cubic-bezier(${[2, 3, 0, 1].map((at) => 1 - +points[at])})` : MIRRORED[easing];
}
