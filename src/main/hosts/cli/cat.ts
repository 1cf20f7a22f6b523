import { setTimeout as sleep } from 'node:timers/promises';
import { Option, type Command } from 'commander';
import type { Log } from '../../../shared/binlog/log';
import { checkFilter } from '../../../shared/expressions/compile-filter';
import { Decoder } from '../../../shared/profiles/decoder';
import { learnFields } from '../../../shared/profiles/learn-fields';
import { countRecords } from '../../../shared/filter/match-records';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import { possibleIds, type Selection } from '../../../shared/filter/selection';
import {
  RECORD_FORMATS,
  recordPrinter,
  type RecordFormat,
} from '../../features/convert/record-printer';
import { BufferedOutput } from '../../engine/files/buffered-output';
import { namesFolder, partsAfter } from '../../engine/logs/find-parts';
import { LogFollower } from '../../engine/logs/log-follower';
import { openLogs, withLogs, type LogOptions } from './arguments';
import { selectionOf, withSelect, type SelectOptions } from './select-options';
import { print, progressBar, write, writeText } from './terminal';

const FOLLOW_INTERVAL_MS = 100;

interface CatOptions extends LogOptions, SelectOptions {
  format: RecordFormat;
  count?: boolean;
  follow?: boolean;
}

export function define(command: Command): void {
  withSelect(withLogs(command))
    .description('print records')
    .addOption(
      new Option('--format <format>', 'how to print').choices(RECORD_FORMATS).default('text'),
    )
    .addOption(new Option('--count', 'print only how many there are').conflicts('follow'))
    .option('--follow', 'keep printing as the log grows; in a folder, across new parts')
    .action(cat);
}

async function cat(paths: string[], options: CatOptions): Promise<void> {
  const learning = { isBrief: !options.follow, waitsForFields: options.follow };
  let selection = { ...(await selectionOf(options, paths, learning)), checkpoints: [] };
  const isReady = ({ where, profile }: Selection): boolean =>
    !where || !checkFilter(where, profile && new Decoder(profile));
  const findsIds = !isReady(selection) || possibleIds(selection) !== undefined;
  const log = openLogs(paths, options, { findsIds });
  if (options.count) {
    return print(String(countRecords(log, selection, progressBar('Counting'))));
  }

  const out = new BufferedOutput(options.format === 'raw' ? write : writeText);
  const printerOf = ({ profile }: Selection) =>
    recordPrinter(options.format, out, profile && new Decoder(profile));
  let printRecord = printerOf(selection);
  let [printed, learned] = [0, 0];
  const printNew = (log: Log): void => {
    const { profile } = selection;
    const grown = options.follow && profile && learnFields(log, profile, [learned, log.records]);
    learned = log.records;
    if (grown && grown !== profile) {
      selection = { ...selection, profile: grown, checkpoints: [] };
      printRecord = printerOf(selection);
    }
    if (!isReady(selection)) return;
    const selected = new SelectedRecords(log, selection, undefined, printed);
    while (selected.next()) printRecord(selected.cursor);
    out.flush();
    printed = log.records;
  };
  printNew(log);

  const follower = new LogFollower(log, options.time);
  const takesNewParts = namesFolder(paths);
  while (options.follow) {
    const last = follower.log.files.at(-1);
    if (follower.refresh(takesNewParts && last ? partsAfter(last) : [])) printNew(follower.log);
    await sleep(FOLLOW_INTERVAL_MS);
  }
}
