import type { Undo } from './undo.js';

export function afterTask(callback: () => void, delay = 0): Undo {
  const timer = setTimeout(callback, delay);
  return () => clearTimeout(timer);
}

export function afterFrames(count: number, callback: () => void): Undo {
  let frame = requestAnimationFrame(function onframe() {
    if (--count) frame = requestAnimationFrame(onframe);
    else callback();
  });
  return () => cancelAnimationFrame(frame);
}
