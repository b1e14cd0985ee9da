// Every example in the README and the manual, against the packed library.
// An example may leave out its imports of the library, and may use names that are the reader's own.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { transform } from 'lightningcss';
import { format } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import { DOCS, examplesIn, tokensOf } from '../support/docs.js';
import { MANIFEST } from './new-app.js';
import { findErrors, PACKED, run, tsconfig, WORKSPACE, writeFiles } from './workspace.js';

const ENTRIES = ['', '/core', '/effects', '/kit', '/frame', '/lightbox'];
const TYPED = ['svelte', 'js', 'jsx', 'ts', 'tsx', 'vue'];
const PARSERS = {
  css: (text) => transform({ filename: 'example.css', code: Buffer.from(text) }),
  html: (text) => format(text, { parser: 'html' }),
  json: JSON.parse,
};
/** These are installed in tests/libraries, which runs the recipes that use them. */
const RECIPE_LIBRARIES =
  /^(layerchart|layercake|svelteplot|apexcharts|echarts|uplot|embla-carousel|dompurify|marked|svelte-streamdown)(\/|$)/;
const NOT_CODE = ['sh', 'text', 'mermaid', ''];

// Each has to be caught, or a clean result would mean nothing.
const MISTAKES = {
  'wrong-prop.svelte': '<FullPage trigger="hover" />',
  'wrong-action.svelte': '<div use:fullpage={{ durations: 1 }}></div>',
  'wrong-markup.svelte': '{#if open}<div>',
  'wrong-name.js': 'createFullPage(chart);',
  'wrong-import.js': "import { nothing } from 'svelte-fullbleed/core';",
  'wrong-entry.js': "import { fade } from 'svelte-fullbleed/effect';",
  'wrong-null.ts':
    "export const effect: import('svelte-fullbleed').Effect = ({ from }) => [from.x].map(() => new Animation());",
  'wrong-option.vue': '<script setup>createFullpage(chart, { duration: true });</script>',
};

/** The names of the values that an entry exports, each with the entry's own. */
function exportsOf(entry) {
  const { svelte, default: plain } = MANIFEST.exports[`.${entry}`];
  const source = readFileSync(join(PACKED, svelte ?? plain), 'utf8');
  return [...source.matchAll(/(\w+)\s*(?=[,}])/g)].map(([, name]) => [
    name,
    `svelte-fullbleed${entry}`,
  ]);
}

const EXPORTS = new Map(ENTRIES.flatMap(exportsOf));
const GLOBALS = [...EXPORTS].map(
  ([name, entry]) => `var ${name}: typeof import('${entry}').${name};`,
);

function isReadersOwn({ code, message }) {
  const [name, suggestion] = [...message.matchAll(/'(.*?)'/g)].map(([, quoted]) => quoted);
  // TypeScript suggests a name for its first ten errors only.
  const isMisspelt = [...EXPORTS.keys()].some(
    (own) => own === suggestion || own.toLowerCase() === name?.toLowerCase(),
  );
  const isUndeclared = [2304, 2552, 18004].includes(code) && !isMisspelt;
  const isOwnFile = code === 2307 && /^(\.|\$lib|\$app)/.test(name);
  const isRecipeLibrary = [2307, 2882].includes(code) && RECIPE_LIBRARIES.test(name);
  return isUndeclared || isOwnFile || isRecipeLibrary;
}

function filesOf(doc) {
  const scripts = examplesIn(doc, 'html').flatMap((html) =>
    [...html.matchAll(/<script(?: type="module")?>(.*?)<\/script>/gs)].map(([, text]) => ({
      lang: 'js',
      text,
    })),
  );
  return [...tokensOf(doc, 'code'), ...scripts]
    .map(({ lang, text }, index) => [`${basename(doc)}-${index + 1}.${lang}`, text])
    .filter(([name]) => TYPED.includes(name.split('.').at(-1)));
}

async function findVueErrors(folder) {
  const { stdout } = await run('vue-tsc --pretty false', folder).catch((failure) => failure);
  return [...stdout.matchAll(/^(.*)\((\d+),\d+\): error TS(\d+): (.*)/gm)].map(
    ([, file, line, code, message]) => ({ file, line: Number(line), code: Number(code), message }),
  );
}

// JavaScript is checked as editors check it, without the rules that only annotations can satisfy.
const CHECKS = {
  vue: { find: findVueErrors, strict: false },
  typescript: { find: findErrors, strict: true },
  javascript: { find: findErrors, strict: false },
};

function checkFor([name, text]) {
  if (name.endsWith('.vue')) return 'vue';
  return /\.tsx?$/.test(name) || text.includes('lang="ts"') ? 'typescript' : 'javascript';
}

const errors = [];

beforeAll(async () => {
  const examples = [...DOCS.flatMap(filesOf), ...Object.entries(MISTAKES)];
  for (const [check, { find, strict }] of Object.entries(CHECKS)) {
    const folder = writeFiles(join(WORKSPACE, 'examples', check), {
      ...Object.fromEntries(examples.filter((example) => checkFor(example) === check)),
      'globals.d.ts': `import 'svelte-fullbleed/element'; declare global { ${GLOBALS.join('\n')} }`,
      'tsconfig.json': tsconfig({ strict }),
    });
    errors.push(...(await find(folder)).filter((error) => !isReadersOwn(error)));
  }
});

test.each(DOCS)('the examples in %s compile and type-check', async (doc) => {
  expect(errors.filter(({ file }) => file.startsWith(basename(doc)))).toEqual([]);
  for (const { lang = '', text } of tokensOf(doc, 'code')) {
    expect([...TYPED, ...Object.keys(PARSERS), ...NOT_CODE]).toContain(lang);
    await PARSERS[lang]?.(text);
  }
});

test('wrong examples are caught', () => {
  const files = errors.map(({ file }) => file).filter((file) => !file.includes('.md-'));
  expect(new Set(files)).toEqual(new Set(Object.keys(MISTAKES)));
});
