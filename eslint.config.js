import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['.cache', '.svelte-kit', 'build', 'dist'] },
  js.configs.recommended,
  ts.configs.recommended,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src/lib/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/lib/{core,effects,element,frame}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['svelte', 'svelte/*', '$app/*'] }] },
  },
  {
    // Set by tests/fixtures for the functions that tests run inside the page.
    files: ['tests/**', 'scripts/**'],
    languageOptions: {
      globals: { lib: 'readonly', probe: 'readonly', $: 'readonly', fp: 'readonly' },
    },
  },
);
