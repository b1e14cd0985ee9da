import { deepest, isInState } from './tree.js';
import { listen, type Undo } from './undo.js';

export const fullscreenElement = (): Element | null =>
  deepest((root) => root.fullscreenElement ?? null);

/** Also true of an element that another fullscreen element now covers. */
export const isFullscreen = (element: Element): boolean =>
  element === fullscreenElement() || isInState(element, ':fullscreen');

export const onFullscreenChange = (listener: () => void): Undo =>
  listen(document, 'fullscreenchange', listener);
