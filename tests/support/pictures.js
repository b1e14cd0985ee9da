import { PNG } from 'pngjs';

/** The colours of a test picture's quarters: top left, top right, bottom left, bottom right. */
export const QUARTERS = [
  [220, 40, 40],
  [40, 180, 60],
  [40, 80, 220],
  [240, 200, 40],
];

const drawn = new Map();

export function drawPicture(width, height) {
  const key = `${width}x${height}`;
  if (!drawn.has(key)) {
    const png = new PNG({ width, height });
    const colours = QUARTERS.map((colour) => Buffer.from([...colour, 255]));
    const half = Math.floor(width / 2) * 4;
    for (let y = 0; y < height; y++) {
      const [start, row] = [y * width * 4, y < height / 2 ? 0 : 2];
      png.data
        .fill(colours[row], start, start + half)
        .fill(colours[row + 1], start + half, start + width * 4);
    }
    drawn.set(key, PNG.sync.write(png, { filterType: 2, deflateLevel: 1 }));
  }
  return drawn.get(key);
}

/** Serves `/picture/<width>x<height>`, with anything after that. */
export function servePictures(server) {
  server.routes.set('/picture/*', (response, url) => {
    const [, width, height] = url.pathname.match(/(\d+)x(\d+)/);
    response.writeHead(200, { 'content-type': 'image/png', 'cache-control': 'max-age=600' });
    response.end(drawPicture(+width, +height));
  });
}
