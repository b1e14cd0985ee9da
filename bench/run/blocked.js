// Does the default motion go on while the main thread is blocked? A trace's screenshots tell.
import { prepare } from './element.js';
import { printTable } from './table.js';

const CARD =
  '<style>#target { width: 300px; height: 200px; margin: 200px; background: #0f0 }</style><div id="target">Text</div>';

/** The left edge and the width of the green box in a screenshot, in the window's pixels. */
async function findCard(jpeg) {
  const image = await createImageBitmap(
    await (await fetch(`data:image/jpeg;base64,${jpeg}`)).blob(),
  );
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(
    0,
    Math.round((image.height * 330) / innerHeight),
    image.width,
    1,
  );
  const green = Array.from({ length: image.width }, (_, x) => data[x * 4 + 1] - data[x * 4] > 100);
  return [green.indexOf(true), green.filter(Boolean).length].map((pixels) =>
    Math.round((pixels * innerWidth) / image.width),
  );
}

export async function benchBlocked(harness) {
  const { page } = harness;
  const rows = [['Method', 'Frames drawn in the 200 ms', 'Left edge', 'Visible width']];
  for (const name of ['ours', 'recipe']) {
    await prepare(harness, CARD, name);
    await page.run(() => void subject.open()).then(() => harness.rest(400));
    await page.run(() => void subject.close()).then(() => harness.rest(400));
    await page.tab.tracing.start({ screenshots: true, categories: ['blink.user_timing'] });
    await page.run(async () => {
      subject.open();
      await new Promise((done) => setTimeout(done, 70));
      const { startTime } = performance.mark('blocked');
      while (performance.now() < startTime + 200);
    });
    await harness.rest(300);
    const { traceEvents } = JSON.parse(Buffer.from(await page.tab.tracing.stop()));
    const start = traceEvents.find(({ name }) => name === 'blocked').ts;
    // The first 35 ms may still show frames that were made before the block.
    const shots = traceEvents.filter(
      ({ name, ts }) => name === 'Screenshot' && ts > start + 35_000 && ts < start + 200_000,
    );
    const boxes = [];
    for (const { args } of shots) boxes.push(await page.run(findCard, args.snapshot));
    const span = (side) =>
      boxes.length ? `${boxes[0][side]} to ${boxes.at(-1)[side]} px` : 'still';
    rows.push([name, new Set(boxes.map(String)).size, span(0), span(1)]);
  }
  printTable('Opening while the main thread is blocked', rows);
}
