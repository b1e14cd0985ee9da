// Firefox never asks again for a module that it failed to fetch, nor WebKit for one that it failed
// to preload, and every module that imports it fails too. Only a new address helps, for each.

const IMPORT = /\b(?:from|import)\s*(\(?)\s*["'`]((?:\.{0,2}|https?:)\/[^"'`]+)["'`]/g;

/** The address of each module's working copy, so that all who import it share one. */
const copies = new Map<string, Promise<string>>();

const importFrom = (url: string): Promise<object | undefined> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ url);

/** The module's own address if it can be imported, or else that of a copy. */
async function workingAddress(url: string, importers: string[]): Promise<string> {
  if (await importFrom(url).catch(() => {})) return url;
  if (importers.includes(url)) throw new Error(`svelte-fullbleed: ${url} imports itself.`);
  if (!copies.has(url)) {
    const copy = makeCopy(url, [...importers, url]);
    copies.set(url, copy);
    copy.catch(() => copies.delete(url));
  }
  return copies.get(url)!;
}

async function makeCopy(url: string, importers: string[]): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`svelte-fullbleed: ${url} could not be fetched.`);
  const source = await response.text();
  const addresses = new Map<string, string>();
  for (const [statement, isDynamic, specifier] of source.matchAll(IMPORT)) {
    const { href } = new URL(specifier, url);
    addresses.set(statement, isDynamic ? href : await workingAddress(href, importers));
  }
  const linked = source
    .replace(IMPORT, (statement, _, specifier) =>
      statement.replace(specifier, () => addresses.get(statement)!),
    )
    .replace(/\bimport\.meta\.url\b/g, () => JSON.stringify(url));
  return URL.createObjectURL(new Blob([linked], { type: 'text/javascript' }));
}

const isNamespace = (value: unknown): boolean =>
  Object.prototype.toString.call(value) === '[object Module]';

/** A bundler puts its chunks in one folder, so the file is beside any that has failed. */
function findFile(load: () => unknown, failed?: string): string | undefined {
  const [match] = String(load).matchAll(IMPORT);
  const name = match?.[2].replace(/.*\//, '');
  if (!name) return;
  if (failed) return new URL(name, failed).href;
  return [...document.querySelectorAll<HTMLLinkElement>('link[rel=modulepreload]')]
    .map(({ href }) => href)
    .find((href) => href.endsWith(`/${name}`));
}

/** Gives what `load`, a function with one `import()`, would have if it had never failed. */
export async function importAgain<Module>(
  load: () => Promise<Module>,
  error: unknown,
  failed?: string,
): Promise<Module> {
  const url = findFile(load, failed);
  // Any other error was thrown by the module itself.
  if (!url || !(error instanceof TypeError)) throw error;
  const file = await importFrom(await workingAddress(url, []));
  // A bundler that shares a module's file among several makes the module one of its exports.
  return (Object.values(file!).find(isNamespace) ?? file) as Module;
}
