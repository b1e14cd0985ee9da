// Adds the declaration files that svelte-package does not write.
import { copyFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Under `moduleResolution: 'node16'`, TypeScript looks for the types of A.svelte in A.d.svelte.ts.
for (const name of readdirSync('dist', { recursive: true })) {
  const path = join('dist', name);
  if (name.endsWith('.svelte') && existsSync(`${path}.d.ts`))
    copyFileSync(`${path}.d.ts`, path.replace(/svelte$/, 'd.svelte.ts'));
}

// The script exports nothing, and defines the same element as the module does.
writeFileSync('dist/full-page.d.ts', "import './element/index.js';\n");
writeFileSync(
  'dist/lightbox.d.ts',
  `import type { createLightbox } from './lightbox/index.js';
declare global {
  var Fullbleed: { createLightbox: typeof createLightbox };
}
`,
);
