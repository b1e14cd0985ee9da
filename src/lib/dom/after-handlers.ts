import { listen, undoAll } from './undo.js';

/**
 * Calls back, still within the event, once it has bubbled to `last` or is stopped on its way there.
 * Call this from a capturing listener: by default it watches from that listener's element.
 *
 * Frameworks delegate their handlers to the app's root, so only then is `defaultPrevented` known.
 * Routers listen above `<body>`, so by default the callback can still keep a link from them.
 */
export function afterHandlers(
  event: Event,
  callback: () => void,
  last: EventTarget = document.body,
  first = event.currentTarget!,
): void {
  const path = event.composedPath();
  const stop = undoAll(
    ...path.slice(path.indexOf(first)).map((node) =>
      listen(node, event.type, (heard) => {
        if (heard !== event || (node !== last && !event.cancelBubble)) return;
        stop();
        callback();
      }),
    ),
  );
  // The event may never come back up.
  setTimeout(stop);
}
