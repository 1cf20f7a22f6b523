import { noProgress } from '../../../shared/progress';
import type { FileLog } from '../../engine/logs/file-log';
import { openLog } from '../../engine/logs/open-log';
import { cutFiles } from '../../features/tools/cut-log';
import { LogdeckError } from '../../../shared/errors';
import { checkRange } from './check-arguments';
import { engineSelection, type LogReaderOptions, type Selection } from './log-reader';

export interface JoinOptions extends Pick<LogReaderOptions, 'time' | 'cache'> {
  /** The new log. It appears whole or not at all, and is never one of the inputs. */
  file: string;
  /** Whether an existing file is replaced. */
  force?: boolean;
}

export interface CutOptions extends JoinOptions, Selection {
  /** Of a log in one file: the records that start from the first position on, and before the second. */
  bytes?: readonly [from: number, to: number];
  /** Whether times count from the first record that is written. */
  rebase?: boolean;
}

export interface WrittenLog {
  file: string;
  records: number;
  /** The size of the file. */
  bytes: number;
  /** Of damage that was passed over, and whatever else was left out. */
  warnings: string[];
}

/** Writes the selected records as a new log, as `logdeck cut` does. */
export function cutLog(paths: string | readonly string[], options: CutOptions): WrittenLog {
  const { file, force, time, cache = true, rebase, bytes } = options;
  if (!file) throw new LogdeckError('usage', 'Say where to write: { file }.');
  let learnedLog: FileLog | undefined;
  const input = {
    paths: [paths].flat(),
    selection: engineSelection(options, (profile) =>
      profile.learnedFrom(() => (learnedLog = openLog(paths, { time, cache }))),
    ),
    bytes: checkRange(bytes, 'bytes'),
    output: { file, force },
  };
  learnedLog?.close();
  const written = cutFiles({ ...input, time, cache, rebase }, noProgress);
  const { records, warnings } = written;
  return { file: written.file, records, bytes: written.bytes, warnings };
}

/** Writes the parts of a log as one file, as `logdeck join` does. */
export function joinLogs(paths: string | readonly string[], options: JoinOptions): WrittenLog {
  const { file, force, time, cache } = options;
  return cutLog(paths, { file, force, time, cache });
}
