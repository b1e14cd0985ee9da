import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.webm': 'video/webm',
  '.mp4': 'video/mp4',
};

/** Serves `folders` and `routes` on a free loopback port. Each server is an origin of its own. */
export async function serve(...folders) {
  const routes = new Map();
  const requests = [];

  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://localhost');
    requests.push(url.pathname + url.search);
    const route = routes.get(url.pathname) ?? routes.get(`/${url.pathname.split('/')[1]}/*`);
    if (route) return route(response, url);
    const path = normalize(decodeURIComponent(url.pathname));
    const file = folders
      .flatMap((folder) =>
        [path, `${path}.html`, `${path}/index.html`].map((name) => join(folder, name)),
      )
      .find((name) => existsSync(name) && statSync(name).isFile());
    if (file) sendFile(request, response, file);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  return {
    origin,
    routes,
    requests,
    /** Calls `listener` with each request's path, before the answer is looked up. */
    onRequest(listener) {
      server.prependListener('request', (request) => listener(request.url.split('?')[0]));
    },
    /** Serves `body` at `path`, and returns its address. */
    put(path, body, headers) {
      const type = TYPES[extname(path)] ?? TYPES['.html'];
      routes.set(path, (response) =>
        response
          .writeHead(200, { 'content-type': type, 'cache-control': 'no-store', ...headers })
          .end(body),
      );
      return origin + path;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** With ranges, since a video cannot seek or loop without them. */
function sendFile(request, response, file) {
  const body = readFileSync(file);
  const headers = {
    'content-type': TYPES[extname(file)] ?? 'text/plain',
    'accept-ranges': 'bytes',
  };
  const [range, first, last] = request.headers.range?.match(/(\d+)-(\d*)/) ?? [];
  const end = last ? Math.min(+last + 1, body.length) : body.length;
  const part = body.subarray(+(first ?? 0), end);
  if (range) headers['content-range'] = `bytes ${first}-${end - 1}/${body.length}`;
  response.writeHead(range ? 206 : 200, { ...headers, 'content-length': part.length }).end(part);
}
