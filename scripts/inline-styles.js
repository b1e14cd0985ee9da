// Turns each stylesheet in dist into a module of minified text, so that users import no CSS and
// need no bundler that knows `?inline`.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'lightningcss';

for (const name of readdirSync('dist', { recursive: true })) {
  const path = join('dist', name);
  if (name.endsWith('.css')) {
    const { code } = transform({ filename: path, code: readFileSync(path), minify: true });
    writeFileSync(`${path}.js`, `export default ${JSON.stringify(code.toString())};\n`);
    rmSync(path);
  } else if (/\.(js|svelte)$/.test(name)) {
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll('.css?inline', '.css.js'));
  }
}
