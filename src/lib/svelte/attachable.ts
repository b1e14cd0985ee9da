/** Makes an action's result callable, which is how `{@attach}` expects to clean up. */
export const attachable = <Result extends { destroy(): void }>(
  result: Result,
): Result & (() => void) => Object.assign(() => result.destroy(), result);
