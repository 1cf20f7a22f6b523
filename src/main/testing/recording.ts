// Recordings by the built command, and what they leave.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { sortParts } from '../../shared/binlog/part-name';
import { startCli } from './cli';
import { said, textsOf } from './devices';

/** Whether a test can have a network and mounts of its own. */
export const HAS_NAMESPACES =
  process.platform === 'linux' && spawnSync('unshare', ['-rnm', 'ip', 'link']).status === 0;

/** Records the lines that are given to `write`. `end` gives the exit code, the output and `summary`. */
export async function recordLines(...args) {
  const command = startCli(['record', '-', '--profile', 'lines', '--json', ...args]);
  await said(command, 'Reading');
  return {
    ...command,
    write: (text) => command.child.stdin.write(text),
    async end() {
      command.child.stdin.end();
      const result = await command.done;
      return { ...result, summary: result.stdout && JSON.parse(result.stdout) };
    },
  };
}

export const partsIn = (folder) =>
  sortParts(
    readdirSync(folder)
      .filter((name) => name.endsWith('.binlog'))
      .map((name) => join(folder, name)),
  );

export const textsIn = (folder) => partsIn(folder).flatMap(textsOf);

export const numbered = (from, to) => Array.from({ length: to - from }, (_, k) => `${from + k}\n`);
