/** Whether it is laid out, which it may be without being seen. */
export const isRendered = (element: Element): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0;

export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.({ visibilityProperty: true, opacityProperty: true }) ??
  (isRendered(element) && getComputedStyle(element).visibility === 'visible');

export const isOutOfFlow = (element: Element): boolean =>
  /fixed|absolute/.test(getComputedStyle(element).position);
