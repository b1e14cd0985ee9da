import { setTimeout } from 'node:timers/promises';

/** Resolves to the first truthy result of `check`, for states that no event announces. */
export async function until(check, what = check) {
  for (const end = Date.now() + 15_000; Date.now() < end; await setTimeout(15)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Never came true: ${what}`);
}
