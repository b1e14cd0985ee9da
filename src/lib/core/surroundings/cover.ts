import { borrowAttribute } from '../borrow.js';
import { Loans } from '../loans.js';
import { adoptStyles } from '../stylesheet.js';
import { undoAll, type Undo } from '../undo.js';
import { divide } from './outside.js';

/*
 * A fixed box prints clipped, and again on every sheet. So for print the element joins the flow
 * of the sheets, and everything around it, ancestors' boxes included, steps aside.
 */
const PRINT =
  '@media print{@layer base.fullpage{' +
  '[data-fullpage-print=hide],[data-fullpage-placeholder],[data-fullpage-button],' +
  '[data-fullpage-companion],[data-fullpage] [data-fullpage-toggle],' +
  '[data-fullpage-raised]:not([data-fullpage]){display:none!important}' +
  '[data-fullpage-print=around]{display:contents!important;visibility:hidden!important}' +
  ':root:has([data-fullpage-print]){width:auto!important;height:auto!important;overflow:visible!important}' +
  '[data-fullpage][data-fullpage-box]:not([data-fullpage-print]){position:absolute!important;inset:0 0 auto!important;' +
  'width:100%!important;height:auto!important;overflow:visible!important;visibility:visible!important}' +
  'iframe[data-fullpage][data-fullpage-box]:not([data-fullpage-print]){height:100%!important}' +
  '}}';

export interface Cover {
  /** Covers all of `scope` but `members`, in place of what was covered before. */
  spread(
    scope: Element | false,
    members: Element[],
    isModal: boolean,
    toPrint: Element | false,
  ): void;
  lift: Undo;
}

/** Keeps what an open element hides out of reach, and out of print. */
export function createCover(): Cover {
  const [inert, hidden, around] = [0, 1, 2].map(() => new Loans<Element>());
  const markForPrint = (role: string) => (element: Element) => {
    adoptStyles(element, PRINT);
    return borrowAttribute(element, 'data-fullpage-print', role);
  };
  return {
    spread(scope, members, isModal, toPrint) {
      const covered = scope ? divide(scope, members).outside : [];
      inert.keepOnly(isModal ? covered : [], (element) => borrowAttribute(element, 'inert'));
      const printed = scope && toPrint ? divide(document.body, [toPrint]) : undefined;
      if (toPrint) adoptStyles(toPrint, PRINT);
      hidden.keepOnly(printed?.outside ?? [], markForPrint('hide'));
      around.keepOnly(printed?.ancestors ?? [], markForPrint('around'));
    },
    lift: undoAll(inert.returnAll, hidden.returnAll, around.returnAll),
  };
}
