// Part of `npm run lint`: fails on an import that goes up, and on a circle. Imports of types count.

import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { faultsOf } from './floors.mjs';

const TESTS = /\.test\.ts$|\/testing\//;
const RELATIVE_IMPORT = /\b(?:from |import |import\(\s*)'(\.[^'?]*)/g;

const files = new Set(
  readdirSync('src', { recursive: true })
    .map((name) => `src/${name.replaceAll('\\', '/')}`)
    .filter((file) => /\.(tsx?|css)$/.test(file) && !TESTS.test(file)),
);

function importsOf(file) {
  return [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)].flatMap(([, name]) => {
    const path = posix.join(posix.dirname(file), name);
    return ['', '.ts', '.tsx', '/index.ts'].map((end) => path + end).filter((to) => files.has(to));
  });
}

const faults = faultsOf(new Map([...files].map((file) => [file, importsOf(file)])));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
