import type { FullpageController } from '../core/types.js';
import { listen, undoAll } from '../dom/undo.js';
import type { Binding } from './attachable.js';

/**
 * Opens or closes a controller when the `open` option changes.
 *
 * An app copies each change of phase into that option, and in Svelte's async mode the copy can
 * arrive after the next change. So a value counts only once Svelte has rendered every change.
 */
export function followOpen(controller: FullpageController): Binding<boolean> {
  let changes = 0;
  let latest = $state(0);
  let rendered = 0;
  let value = false;
  let isNew = false;

  // In a microtask: the rest of this update, such as a class for the open state, is not applied yet.
  const apply = (): void =>
    queueMicrotask(() => {
      if (!isNew || rendered < changes) return;
      isNew = false;
      controller[value ? 'open' : 'close']();
    });

  return {
    update(open = value) {
      if (open === value) return;
      value = open;
      isNew = true;
      apply();
    },
    destroy: undoAll(
      listen(controller.element, 'fullpagechange', () => (latest = ++changes)),
      $effect.root(() => {
        $effect(() => {
          rendered = latest;
          apply();
        });
      }),
    ),
  };
}
