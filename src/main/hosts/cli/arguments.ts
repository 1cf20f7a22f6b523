import { InvalidArgumentError, Option, type Command } from 'commander';
import { TIME_RULES, type TimeRule } from '../../../shared/binlog/time-rule';
import { toFailure } from '../../../shared/errors';
import type { FileLog } from '../../engine/logs/file-log';
import { openLog } from '../../engine/logs/open-log';
import { clearProgress, progressBar, warn } from './terminal';

/** Makes a parser into an option's, so that its error names the option and exits with status 2. */
export function parsedBy<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      const { message, tip = '' } = toFailure(error);
      throw new InvalidArgumentError(`${message} ${tip}`.trim());
    }
  };
}

/** An option's parser for a whole number, decimal or with `0x`. */
export function wholeNumber(
  least: number,
  greatest = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    const value = /^(-?\d+|0x[\da-f]+)$/i.test(text.trim()) ? Number(text) : NaN;
    if (value >= least && value <= greatest) return value;
    const upTo = greatest === Number.MAX_SAFE_INTEGER ? '' : ` to ${greatest}`;
    throw new InvalidArgumentError(`Expected a whole number from ${least}${upTo}.`);
  };
}

export interface LogOptions {
  time: TimeRule;
  cache: boolean;
}

export function timeRuleOption(): Option {
  return new Option('--time <rule>', 'how the parts are put on one timeline')
    .choices(TIME_RULES)
    .default('auto');
}

/** Adds `LOG...` and the options that say how to read it. */
export function withLogs(command: Command): Command {
  return command
    .argument('<log...>', 'files or a folder, read as one timeline')
    .addOption(timeRuleOption())
    .option('--no-cache', 'neither use nor save an index');
}

export function withOutput(command: Command): Command {
  return command
    .requiredOption('-o, --output <file>', 'the file to write')
    .option('--force', 'replace an existing output');
}

/** Opens `LOG...` with a progress bar, and warns of damage. */
export function openLogs(
  paths: string[],
  { time, cache }: LogOptions,
  { findsIds = true } = {},
): FileLog {
  const progress = progressBar('Indexing');
  const log = openLog(paths, { time, cache, findsIds, progress, onWarning: warn });
  clearProgress();
  return log;
}
