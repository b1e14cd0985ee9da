// A Chromium with one of the benchmark's pages, and the clocks to time it by.
import { setTimeout } from 'node:timers/promises';
import { launchPage } from '../../tests/support/page.js';
import { openScreen } from '../../tests/support/screen.js';

export async function openTimedTab(server, screenSize) {
  const screen = screenSize && (await openScreen(...screenSize));
  const page = await launchPage('chromium', { screen });
  if (!screen) await page.resize(1280, 800);
  const session = await page.tab.createCDPSession();
  // The thread's own time, so that the software compositor on the other core does not count.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const taskTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value * 1000;

  return {
    page,
    session,
    screen,
    async load(script, body) {
      await page.goto(
        server.put(
          '/page',
          `<!doctype html><meta name="viewport" content="width=device-width">${body}<script type="module" src="/${script}.js"></script>`,
        ),
      );
      await setTimeout(300);
    },
    /** Milliseconds of main-thread tasks while `action` runs. */
    async cost(action) {
      const before = await taskTime();
      await action();
      return (await taskTime()) - before;
    },
    /** Waits for a fixed time, and then for whatever the page still has to draw. */
    async rest(milliseconds) {
      await setTimeout(milliseconds);
      await page.run(async () => {
        const isEnding = ({ playState, effect }) =>
          playState === 'running' && effect.getTiming().iterations === 1;
        for (;;) {
          await new Promise((done) => requestAnimationFrame(() => window.setTimeout(done)));
          const running = document.getAnimations().filter(isEnding);
          if (!running.length) return;
          // Not frame by frame, which would have the page restyle all that moves.
          await Promise.allSettled(running.map(({ finished }) => finished));
        }
      });
    },
    /** From `start`, called as a frame begins, to the end of the first frame in which `isShown`. */
    firstFrame: (start, isShown = () => true) =>
      page.run(`async () => {
        await new Promise(requestAnimationFrame);
        const before = performance.now();
        (${start})();
        if (window.ready) await window.ready;
        for (;;) {
          await new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));
          if ((${isShown})()) return performance.now() - before;
          await new Promise(requestAnimationFrame);
        }
      }`),
    close: () => page.close().finally(screen?.close),
  };
}
