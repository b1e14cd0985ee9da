import { getContext } from 'svelte';
import type { FullpageState } from './fullpage-state.svelte.js';

export const CONTEXT_KEY = Symbol();

/** The state of the nearest `<FullPage>` above this component, if there is one. */
export const getFullpage = (): FullpageState | undefined => getContext(CONTEXT_KEY);
