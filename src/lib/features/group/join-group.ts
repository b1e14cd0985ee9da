import type { Feature } from '../../core/controller/feature.js';
import { members, type Member } from './members.js';
import { Presentation } from './presentation.js';

/** In the order of opening. */
const presentations = new Set<Presentation>();
let isRecountDue = false;

/** Once for all the members that come and go in one update. */
function recount(): void {
  if (isRecountDue || !presentations.size) return;
  isRecountDue = true;
  queueMicrotask(() => {
    isRecountDue = false;
    for (const presentation of presentations) presentation.sync();
  });
}

export function start(member: Member): Feature {
  let { group } = member.options();
  const showing = (): Presentation | undefined =>
    [...presentations].find(({ current }) => current === member);

  function leave(): void {
    showing()?.end();
    recount();
  }

  function sync(): void {
    if (group !== member.options().group) {
      group = member.options().group;
      leave();
    }
    if (!showing() && member.controller.phase !== 'closed' && member.controller.isOpen) {
      const presentation = new Presentation(member, () => presentations.delete(presentation));
      presentations.add(presentation);
    }
    showing()?.sync();
  }

  members.add(member);
  sync();
  recount();
  return {
    sync,
    async step(steps) {
      const latest = [...presentations]
        .reverse()
        .find(({ current }) => current.options().group === group);
      await (showing() ?? latest)?.step(steps);
    },
    beforeDismiss: () => showing()?.replaceIfGone(),
    stop() {
      members.delete(member);
      leave();
    },
  };
}
