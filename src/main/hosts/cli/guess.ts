import { writeFileSync } from 'node:fs';
import type { Command } from 'commander';
import { writeWhole } from '../../engine/files/output';
import { withOutput } from './arguments';
import { inWorker } from './in-worker';
import { outputOf, type OutputOptions } from './run-tool';
import { print, tell, warn } from './terminal';

export function define(command: Command): void {
  withOutput(command)
    .description("work out a raw stream's framing, or a log's fields, and write them as a profile")
    .argument('<file...>', 'raw streams, or logs')
    .option('--stream', "take a log's payloads, one after another, for a raw stream")
    .action(guess);
}

async function guess(
  paths: string[],
  options: OutputOptions & { stream?: boolean },
): Promise<void> {
  const output = outputOf(options, paths);
  const { text, notes, warnings } = await inWorker('Guessing', (jobs, control) =>
    jobs.run('guess', 'profile', { paths, stream: options.stream }, control),
  );
  writeWhole(output, paths, (file) => writeFileSync(file, text));
  warnings.forEach(warn);
  notes.forEach(print);
  tell(`Wrote ${output.file}. It is a guess: check it against what the device should send.`);
}
