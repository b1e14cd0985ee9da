// ARIA roles and attributes that identify popups and live regions.
import { isRendered } from '../../dom/measure.js';

export const DIALOG = '[role$=dialog],[aria-modal]';

/** What Escape closes, unlike a toast, a notice or a tooltip. */
export const DISMISSIBLE = `dialog,${DIALOG},[role=menu],[role=listbox]`;

export const LIVE_REGION = '[aria-live]:not([aria-live=off]),[role=status],[role=alert],[role=log]';

export const OPT_OUT = '[data-fullpage-ignore]';

export const OPT_IN = '[data-fullpage-popup]';

export const POPUP = `${DISMISSIBLE},${OPT_IN},[role=tooltip]`;

/** Whether a box is a live region or has one, as a toast or its container does. */
export const hasLiveRegion = (box: Element): boolean =>
  box.matches(LIVE_REGION) || !!box.querySelector(LIVE_REGION);

export const isPerceivable = (element: Element): boolean =>
  isRendered(element) && getComputedStyle(element).visibility === 'visible';
