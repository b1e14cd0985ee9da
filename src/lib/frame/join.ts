import type { FullpageController } from '../core/types.js';
import { listen, undoAll, type Undo } from '../dom/undo.js';
import { expect } from '../dom/validate.js';
import type { HostConnection } from './types.js';

/** Keeps a frame and an element inside it open together, whichever of them is told to move. */
export function join(host: HostConnection, controller: FullpageController): Undo {
  expect('the controller', controller, ['what createFullpage() returns', () => controller.element]);
  let isOpen = false;
  /** Until the last request is answered, the host's state is out of date. */
  let pendingRequests = 0;

  async function tellHost(): Promise<void> {
    if (isOpen === controller.isOpen) return;
    isOpen = controller.isOpen;
    pendingRequests++;
    await (isOpen ? host.open() : host.close());
    pendingRequests--;
    followHost();
  }

  // The host has its own exits: its exit button, Escape, Back.
  function followHost(): void {
    if (!pendingRequests && isOpen && host.status === 'connected' && !host.isOpen)
      controller.close();
  }

  tellHost();
  return undoAll(
    () => isOpen && host.close(),
    host.subscribe(followHost),
    listen(controller.element, 'fullpagechange', tellHost),
  );
}
