// The page is scrolled on closing, and not at each step: its own scroll handlers may show things,
// such as a "back to top" button, which would come up over the card as a popup does.
import { savePageScroll } from '../../core/page/page-scroll.js';
import { boxOf } from '../../dom/measure.js';
import { shared } from '../../dom/shared-state.js';
import { cardOf, type Member } from './members.js';

/** For how many frames after Back a browser or a router may still scroll. */
const RESTORING_FRAMES = 3;

const placeholderAfter = (node: Element | null): Element | null =>
  !node || node.matches('[data-fullpage-placeholder]')
    ? node
    : placeholderAfter(node.nextElementSibling);

/** Scrolls into view the place that a member is about to return to. */
export function scrollToCard(member: Member): void {
  const place = placeholderAfter(cardOf(member)) ?? cardOf(member);
  const { container, history } = member.options();
  const before = boxOf(place);
  place.scrollIntoView?.({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  // At the window's edge it could lie under a sticky header.
  if (!container && boxOf(place).y !== before.y && before.height < innerHeight)
    place.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  member.savePageOffsets();
  if (history) outlastScrollRestoration(cardOf(member));
}

/** Leaving the history entry scrolls the page back to where the first card was opened. */
async function outlastScrollRestoration(card: Element): Promise<void> {
  const restore = savePageScroll(card);
  let framesLeft = Infinity;
  Promise.resolve(shared().history).then(() => (framesLeft = RESTORING_FRAMES));
  while (framesLeft--) {
    await new Promise(requestAnimationFrame);
    restore();
  }
}
