/** A value, or a function that reads it reactively. */
export type MaybeGetter<T> = T | (() => T);

export const read = <T>(source: MaybeGetter<T>): T =>
  typeof source === 'function' ? (source as () => T)() : source;
