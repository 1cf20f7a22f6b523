import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { noProgress } from '../../shared/progress';
import { logBytes, parseLog, record } from '../../shared/testing/binlog';
import { exportLog } from '../features/convert/export-log';
import { importLog } from '../features/convert/import-log';
import { openLog } from '../engine/logs/open-log';
import { tempFile, tempFolder } from './files';

export const HAS_TSHARK = spawnSync('tshark', ['--version']).status === 0;

/** What PIP can write though it should not: ids of 0 and below, no payload, times in any order. */
export const ODD_RECORDS = [
  record(1, 0.5, 'first'),
  record(-5, 1_700_000_000_123_456_789n, [0, 255]),
  record(0, -1.25, 'a'),
  record(2 ** 31 - 1, 1n),
  record(1, 0.5, 'abc'),
];

export const logOf = (records, userHeader?) =>
  openLog(tempFile('log.binlog', logBytes(records, userHeader)));

export const recordsIn = (file) => parseLog(readFileSync(file));

/** Exports `log`, and gives the outcome. */
export function exported(log, format, selection = {}) {
  const output = { file: join(tempFolder(), `out.${format}`) };
  return exportLog(log, { selection, format, output }, noProgress);
}

/** Imports a file, and gives the outcome with the new log's records in place of their count. */
export async function imported(file, options = {}) {
  const output = { file: join(tempFolder(), 'out.binlog') };
  const outcome = await importLog({ files: [file].flat(), output, ...options }, noProgress);
  return { ...outcome, records: recordsIn(outcome.file) };
}
