import type { FullpageController } from '../core/types.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expect } from '../dom/validate.js';
import type { HostConnection } from './types.js';

/** Keeps a frame and an element inside it open together, whichever of them is told to move. */
export function join(host: HostConnection, controller: FullpageController): Undo {
  expect('the controller', controller, ['what createFullpage() returns', () => controller.element]);
  let isOpen = false;
  /** Requests under way. Until the last is answered, the host's state is old news. */
  let asking = 0;

  async function lead(): Promise<void> {
    if (isOpen === controller.isOpen) return;
    isOpen = controller.isOpen;
    asking++;
    await (isOpen ? host.open() : host.close());
    asking--;
    follow();
  }

  // The host has its own ways out: its exit button, Escape, Back.
  function follow(): void {
    if (!asking && isOpen && host.status === 'connected' && !host.isOpen) controller.close();
  }

  lead();
  return undoAll(
    () => isOpen && host.close(),
    host.subscribe(follow),
    listen(controller.element, 'fullpagechange', lead),
  );
}
