import type { Undo } from '../../dom/undo.js';
import { members, type Member } from './members.js';
import { Presentation } from './presentation.js';

/** What a controller can ask of its group. */
export interface Membership {
  /** Follows a change of the member's phase or options. */
  sync(): void;
  /** Steps on from whichever member is open. Resolves when the step has come to rest. */
  step(steps: number): Promise<void>;
  /** If the member was removed or hidden while open, shows the next one in its place. */
  replaceIfGone(): void;
  leave: Undo;
}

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

export function joinGroup(member: Member): Membership {
  const showing = (): Presentation | undefined =>
    [...presentations].find(({ current }) => current === member);

  function sync(): void {
    if (!members.has(member)) return;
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
      if (!members.has(member)) return;
      const { group } = member.options();
      const latest = [...presentations]
        .reverse()
        .find(({ current }) => current.options().group === group);
      await (showing() ?? latest)?.step(steps);
    },
    replaceIfGone: () => showing()?.replaceIfGone(),
    leave() {
      members.delete(member);
      showing()?.end();
      recount();
    },
  };
}
