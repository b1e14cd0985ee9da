import { Lazy } from '../../dom/lazy.js';

export const captionCode = new Lazy(() => import('./rich-caption.js'));
export const diagramCode = new Lazy(() => import('./Diagram.svelte'));
