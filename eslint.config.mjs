import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**'];

/** Holds the direction of imports: every layer may reach `shared`, and none may reach another. */
const forbid = (files, group, ignores = []) => ({
  files,
  ignores: [...TESTS, ...ignores],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group }] }] },
});

export default defineConfig(
  { ignores: ['out', 'dist', '.cache', 'test-results', 'playwright-report'] },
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
  forbid(['src/shared/**'], ['node:*', 'electron', 'react', '**/main/**', '**/renderer/**']),
  forbid(['src/renderer/**'], ['node:*', 'electron', '**/main/**']),
  forbid(['src/main/**'], ['electron', '**/renderer/**'], ['src/main/hosts/desktop/**']),
  forbid(['src/main/hosts/desktop/**'], ['**/renderer/**']),
);
