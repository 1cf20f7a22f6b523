import type { Command } from 'commander';
import { LogdeckError } from '../../../shared/errors';
import { formatSize, plural } from '../../../shared/units';
import { loadProfile } from '../../features/profiles/load-profile';
import { openLogs, wholeNumber, withLogs, withOutput, type LogOptions } from './arguments';
import { inWorker } from './in-worker';
import { outputOf, type OutputOptions } from './run-tool';
import { selectionOf, withSelect, type SelectOptions } from './select-options';
import { print, tell } from './terminal';

interface ReframeOptions extends LogOptions, SelectOptions, OutputOptions {
  frameId: number;
  keepMissed?: number;
  json?: boolean;
}

export function define(command: Command): void {
  const id = wholeNumber(1, 2 ** 31 - 1);
  withOutput(withSelect(withLogs(command)))
    .description("frame a log's payloads again, by the framing of --profile")
    .option('--frame-id <n>', 'the id of frames that give none', id, 1)
    .option('--keep-missed <id>', 'store rejected bytes under this id', id)
    .option('--json', 'print a summary as JSON')
    .action(reframe);
}

async function reframe(paths: string[], options: ReframeOptions): Promise<void> {
  const { profile, frameId, keepMissed } = options;
  const framing = profile === undefined ? undefined : loadProfile(profile).framing;
  if (!framing) {
    const message = profile
      ? `The profile ${profile} has no framing section.`
      : 'Say how to frame: --profile NAME|FILE.';
    throw new LogdeckError('usage', message);
  }
  const output = outputOf(options, paths);
  const selection = await selectionOf(options, paths);
  const { parts } = openLogs(paths, options);
  const source = { framing, id: frameId, missedId: keepMissed };
  const { file, records, bytes, missedBytes, badChecksums } = await inWorker(
    'Framing',
    (jobs, control) =>
      jobs.run('capture', 'reframe', { parts, selection, source, output }, control),
  );
  if (options.json) print(JSON.stringify({ records, missedBytes, badChecksums, files: [file] }));
  const faults = `${plural(missedBytes, 'missed byte')}, ${plural(badChecksums, 'bad checksum')}`;
  tell(`Wrote ${plural(records, 'record')} (${formatSize(bytes)}) to ${file}; ${faults}`);
}
