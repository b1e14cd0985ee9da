import { attempt } from '../../dom/undo.js';
import type { FullpageError, FullpageOptions } from '../types.js';

/** Notifies the element's listeners, and then the matching callback among the options. */
export function emit<Detail>(
  element: Element,
  type: string,
  detail: Detail,
  callback?: (detail: Detail) => void,
): void {
  element.dispatchEvent(new CustomEvent(type, { detail, composed: true }));
  attempt(() => callback?.(detail));
}

export const emitError = (element: Element, options: FullpageOptions, error: FullpageError): void =>
  emit(element, 'fullpageerror', error, options.onerror);
