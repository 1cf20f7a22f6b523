// `npm test`: sets up, then runs lint, types, unit tests and end-to-end tests.

import { readFileSync } from 'node:fs';
import { npm, ROOT, setUp } from './set-up.mjs';

const UNIT_REPORT = '.cache/unit.json';
const E2E_REPORT = '.cache/e2e.json';

const run = (script, args = [], options) =>
  npm(['run', '--silent', script, '--', ...args], options);
const report = (file) => JSON.parse(readFileSync(ROOT + file, 'utf8'));

setUp();
const { HOSTS, onPath } = await import('./test-hosts.mjs');
run('lint');
run('types');
run('test:unit', ['--reporter=default', '--reporter=json', `--outputFile=${UNIT_REPORT}`]);
run('test:e2e', ['--reporter=list,json'], {
  env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: ROOT + E2E_REPORT },
});

for (const [host, { missing }] of Object.entries(HOSTS)) {
  if (missing) console.log(`Skipped the ${host} host: ${missing}.`);
}
for (const tool of ['socat', 'tshark', 'openssl', 'gcc'].filter((tool) => !onPath(tool))) {
  console.log(`Skipped the tests that need ${tool}: install it.`);
}
for (const name of ['WINDOWS_NODE', 'NEWEST_NODE'].filter((name) => !process.env[name])) {
  console.log(`Skipped the tests on another Node: ${name} is not set.`);
}
if (!process.env.REFERENCE_SAMPLES) {
  console.log(
    "Skipped the tests on PIP's own logs and real captures: REFERENCE_SAMPLES is not set.",
  );
}

const unit = report(UNIT_REPORT);
const { stats } = report(E2E_REPORT);
const skipped = unit.numPendingTests + stats.skipped;
console.log(`${unit.numPassedTests + stats.expected} passed, 0 failed, ${skipped} skipped`);
if (skipped > 0 && process.env.CI && process.env.REFERENCE_SAMPLES) {
  console.error('No test may be skipped in CI.');
  process.exitCode = 1;
}
