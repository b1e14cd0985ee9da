import { setTimeout } from 'node:timers/promises';

/** How long a wait may take. Lower it while writing a test, to see a failure sooner. */
export const PATIENCE = Number(process.env.UNTIL_MS ?? 15_000);

/** Resolves to the first truthy result of `check`, for states that no event announces. */
export async function until(check, what = check) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await setTimeout(15)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Never came true: ${what}`);
}
