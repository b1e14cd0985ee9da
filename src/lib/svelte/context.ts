import { getContext, setContext } from 'svelte';
import type { FullpageState } from './fullpage-state.svelte.js';

const KEY = Symbol('fullpage');

export function setFullpage(state: FullpageState): void {
  setContext(KEY, state);
}

/** The state of the nearest `<FullPage>` above this component, if there is one. */
export function getFullpage(): FullpageState | undefined {
  return getContext(KEY);
}
