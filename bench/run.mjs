// `npm run bench [-- SUITE...]`: runs the suites, each in a process of its own, and prints Markdown.

import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { ROOT, setUp } from '../scripts/set-up.mjs';

const SUITES = [
  'commands',
  'records',
  'framing',
  'engine',
  'window',
  'scaling',
  'capture',
  'soak',
  'replay',
  'tools',
  'damage',
  'guess',
];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = wanted.find((suite) => !SUITES.includes(suite));
if (unknown) {
  console.error(`There is no suite "${unknown}". There are: ${SUITES.join(', ')}.`);
  process.exit(2);
}

setUp();
const memory = Math.round(totalmem() / 2 ** 30);
console.log(`${cpus().length} × ${cpus()[0].model}, ${memory} GiB, Node ${process.version}`);
for (const suite of wanted) {
  const { status } = spawnSync(process.execPath, [`bench/${suite}.mjs`], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
