import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**'];
const NOT_PLAIN = ['node:*', 'electron', 'react'];
/** What works on fields knows no format. */
const FORMATS = '**/formats/*/**';

/** Says what a folder may not use. `scripts/check-floors.mjs` holds the direction of imports. */
const forbid = (files, group, ignores = []) => ({
  files,
  ignores: [...TESTS, ...ignores],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', '.cache', 'test-results', 'playwright-report', '**/released/0.*'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.{mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  {
    files: ['src/renderer/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    // The types of the jobs are inferred from this table.
    files: ['src/main/hosts/assembly/job-groups.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
  forbid(['src/shared/**'], NOT_PLAIN),
  forbid(['src/renderer/**'], ['node:*', 'electron']),
  forbid(['src/main/**'], ['electron'], ['src/main/hosts/desktop/**']),
  forbid(['src/shared/{expressions,filter,plots}/**'], [...NOT_PLAIN, FORMATS]),
  forbid(['src/renderer/features/{filter,plots}/**'], ['node:*', 'electron', FORMATS]),
  forbid(['src/main/features/{filter/**,plots/**,convert/export-*}'], ['electron', FORMATS]),
);
