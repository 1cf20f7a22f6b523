import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { FOLDER } from './data.mjs';

export const RUNS = Number(process.env.LOGDECK_BENCH_RUNS ?? 5);
export const CLI = 'out/main/cli.js';
/** Logdeck's cache and settings during the benchmark. */
export const HOME = join(FOLDER, 'home');
process.env.LOGDECK_HOME = HOME;
// Otherwise a log would come back with the filter and plots of an earlier suite.
rmSync(HOME, { recursive: true, force: true });
// Where it is set, every start of Node spends tens of milliseconds on certificates that nothing here uses.
delete process.env.NODE_EXTRA_CA_CERTS;

export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const forgetIndexes = () =>
  rmSync(join(HOME, 'cache', 'indexes'), { recursive: true, force: true });

/** A path in a folder that has just been emptied, with nothing left for the disk to write. */
export function freshOutput(name) {
  const folder = join(FOLDER, 'output');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  spawnSync('sync');
  return join(folder, name);
}

/** Runs a program to its end and gives what it printed. */
export function run(command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args.map(String), {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} failed: ${error?.message ?? stderr}`);
  return stdout;
}

/**
 * Has the system read files or folders anew from the disk. How quickly a cached file is read depends
 * on how it came into the cache, and without this it varies twofold with what ran before.
 */
export function recache(...paths) {
  const files = paths.flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path).map((name) => join(path, name)) : [path],
  );
  run('sync');
  for (const file of files) {
    run('dd', `if=${file}`, 'iflag=nocache', 'count=0');
    run('dd', `if=${file}`, 'of=/dev/null', 'bs=128K');
  }
}

export const logdeck = (...args) => run(process.execPath, CLI, ...args);

/**
 * Times contenders in turn, after a round that warms the caches, and gives each one's median in ms.
 * A contender is `{ before?, work, result? }`; only `work` is timed, and all must give the same result.
 */
export async function inTurn(contenders, runs = RUNS) {
  const times = contenders.map(() => []);
  let expected;
  for (let round = 0; round <= runs; round++) {
    for (const [k, { before, work, result = (value) => value }] of contenders.entries()) {
      const prepared = await before?.();
      const start = performance.now();
      const value = await work(prepared);
      if (round > 0) times[k].push(performance.now() - start);
      const found = await result(value, prepared);
      if (!isDeepStrictEqual(found, (expected ??= found))) {
        throw new Error(
          `Not the same work: ${JSON.stringify(found)} against ${JSON.stringify(expected)}`,
        );
      }
    }
  }
  return times.map(median);
}

const figure = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en-US') : value.toPrecision(3);
export const duration = (ms) => (ms >= 999.5 ? `${figure(ms / 1000)} s` : `${figure(ms)} ms`);

/** Prints a row of a Markdown table. */
export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeading(title, ...columns) {
  console.log(`\n### ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

export const COMPARISON = ['Work', 'Logdeck', 'Beside', 'Its time', 'Ratio', 'Target', 'Result'];
export const verdict = (isMet) => (isMet ? 'met' : '**missed**');

export function printFaster(work, ours, peer, theirs, target) {
  const ratio = theirs / ours;
  printRow(
    work,
    duration(ours),
    peer,
    duration(theirs),
    `${figure(ratio)}× faster`,
    `${target}× faster`,
    verdict(ratio >= target),
  );
}

export function printWithin(work, ours, peer, theirs, target) {
  const ratio = ours / theirs;
  printRow(
    work,
    duration(ours),
    peer,
    duration(theirs),
    `${figure(ratio)}×`,
    `within ${target}×`,
    verdict(ratio <= target),
  );
}
