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
  '`info`': () => [CLI, 'info', '--json'],
  '`--contains`': () => [CLI, 'cat', '--count', '--contains', NEEDLE.toString('hex')],
  '`--where`': () => [CLI, 'cat', '--count', '--profile', profile, '--where', 'M7.level == 42'],
  '`cut`': (out, count) => [CLI, 'cut', '--records', `${count / 4}:${(3 * count) / 4}`, '-o', out],
  '`join`': (out) => [CLI, 'join', '-o', out],
  'Read every record': () => ['bench/every-record.mjs'],
  'Read and write': (out) => ['bench/every-record.mjs', out],
};

function measure(job, log, records) {
  forgetIndexes();
  const out = freshOutput('out.binlog');
  const start = performance.now();
  run('time', '-f', '%M', '-o', `${out}.kb`, process.execPath, ...job(out, records), log);
  return {
    ms: performance.now() - start,
    megabytes: Number(readFileSync(`${out}.kb`, 'utf8')) * 1.024e-3,
  };
}

printHeading('Growth: time and peak memory, with no saved index', 'Log', ...Object.keys(JOBS));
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
