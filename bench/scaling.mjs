// Each job on ten times the records, and on logs of extreme shapes. Needs GNU time for peak memory.

import { readFileSync } from 'node:fs';
import { EXTREMES, NEEDLE, profileFile } from './data.mjs';
import {
  CLI,
  duration,
  forgetIndexes,
  freshOutput,
  median,
  printHeading,
  printRow,
  run,
} from './measure.mjs';

const RUNS = 3;
const profile = await profileFile();

const JOBS = {
  info: () => ['info', '--json'],
  '--contains': () => ['cat', '--count', '--contains', NEEDLE.toString('hex')],
  '--where': () => ['cat', '--count', '--profile', profile, '--where', 'M7.level == 42'],
  cut: (out, records) => ['cut', '--records', `${records / 4}:${(3 * records) / 4}`, '-o', out],
  join: (out) => ['join', '-o', out],
};

function measure(job, log, records) {
  forgetIndexes();
  const out = freshOutput('out.binlog');
  const start = performance.now();
  run('time', '-f', '%M', '-o', `${out}.kb`, process.execPath, CLI, ...job(out, records), log);
  return {
    ms: performance.now() - start,
    megabytes: Number(readFileSync(`${out}.kb`, 'utf8')) * 1.024e-3,
  };
}

printHeading(
  'Growth: time and peak memory, with no saved index',
  'Log',
  ...Object.keys(JOBS).map((job) => `\`${job}\``),
);
for (const [name, records, make] of EXTREMES) {
  const log = await make();
  const cells = Object.values(JOBS).map((job) => {
    const runs = Array.from({ length: RUNS }, () => measure(job, log, records));
    const megabytes = Math.max(...runs.map(({ megabytes }) => megabytes));
    return `${duration(median(runs.map(({ ms }) => ms)))}, ${Math.round(megabytes)} MB`;
  });
  printRow(name, ...cells);
}
freshOutput('');
