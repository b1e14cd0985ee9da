import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { page, server } from '../../support/browser.js';
import { installPackages } from '../../support/packages.js';
import { inRoot, root } from '../../support/paths.js';
import { until } from '../../support/until.js';

const FOLDER = 'tests/libraries/kits';
const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

const node = (...command) =>
  execFileSync(process.execPath, command, {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
  });

function serveFolder(name, folder) {
  server.routes.set(`/${name}/*`, (response, { pathname }) => {
    const file = join(folder, pathname.slice(name.length + 1));
    if (!existsSync(file)) return response.writeHead(404).end();
    const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type }).end(readFileSync(file));
  });
}

/** Installs the libraries, and serves their own files at `/packages/`. */
export function servePackages() {
  installPackages(FOLDER);
  serveFolder('packages', inRoot(FOLDER, 'node_modules'));
}

/** Also builds the `kits` or the `dialogs`, and serves them under that name. */
export function serveBuild(name) {
  servePackages();
  node(`${FOLDER}/build.js`, name, inRoot('.cache', name));
  serveFolder(name, inRoot('.cache', name));
}

/** The tags that load these files of the installed packages. */
export const tagsFor = (...files) =>
  files
    .map((file) =>
      file.endsWith('.css')
        ? `<link rel="stylesheet" href="/packages/${file}">`
        : `<script src="/packages/${file}"></script>`,
    )
    .join('');

/** The middle of an element with just this text, if a click there would land on it. */
const findText = (text) =>
  page.run(async (text) => {
    const find = () =>
      probe
        .all('*')
        .filter((element) => [...element.childNodes].some((node) => node.data?.trim() === text))
        .map((element) => {
          const [x, y, width, height] = probe.box(element);
          const middle = [x + width / 2, y + height / 2];
          const hit = element.getRootNode().elementFromPoint(...middle);
          const control = element.closest('button,[role],td,[slot]') ?? element;
          const isHit = control.contains(hit) || hit === control.parentNode;
          return width > 1 && isHit && element.checkVisibility({ opacityProperty: true }) && middle;
        })
        .find(Boolean);
    const before = find();
    await probe.frame();
    await probe.frame();
    return before ? { point: before, isAtRest: `${before}` === `${find()}` } : null;
  }, text);

/** Waits until the text is on top and at rest, and gives its place. */
export const locateText = (text) =>
  until(async () => {
    const found = await findText(text);
    return found?.isAtRest && found.point;
  }, `"${text}" is on top`);

export const textIsGone = (text) => until(async () => !(await findText(text)), `"${text}" is gone`);

/** Waits until no kit is in the middle of a transition. */
export const transitionsEnd = () =>
  page.until(async () => {
    for (let count = 0; count < 3; count++) await probe.frame();
    return [document, ...probe.all('*').map(({ shadowRoot }) => shadowRoot)]
      .flatMap((tree) => tree?.getAnimations() ?? [])
      .every(
        ({ playState, effect }) =>
          playState !== 'running' || effect.getComputedTiming().endTime > 600,
      );
  });
