import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

export default ts.config(
  { ignores: ['**/.cache', '.svelte-kit', 'build', 'dist', '**/node_modules'] },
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
    files: ['src/lib/{core,dom,effects,element,features,frame,fullpage}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: ['svelte', 'svelte/*', '$app/*'] }] },
  },
  {
    // These hand functions to a browser, where they meet globals that earlier ones have set.
    files: ['tests/**', 'bench/run/**'],
    ignores: ['**/*.{unit,jsdom}.test.js', 'tests/fixtures/{*,jsdom/**,pages/**}'],
    rules: { 'no-undef': 'off', 'svelte/no-navigation-without-resolve': 'off' },
  },
);
