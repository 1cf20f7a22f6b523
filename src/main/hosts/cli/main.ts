#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../../../package.json';
import { hasCode, toFailure } from '../../../shared/errors';
import { writeMessage } from '../../engine/terminal-output';
import { COMMANDS } from './commands';
import { tell } from './terminal';

const EXIT_FAILED = 1;
const EXIT_WRONG_CALL = 2;

async function main(): Promise<void> {
  const program = new Command('logdeck')
    .description('View, record and replay .binlog files.')
    .version(version)
    .showHelpAfterError('(--help lists what is accepted)')
    .configureOutput({ writeErr: writeMessage })
    .exitOverride();
  // Only the command that is asked for is loaded, so that none pays for another's libraries.
  const names = Object.hasOwn(COMMANDS, process.argv[2])
    ? [process.argv[2]]
    : Object.keys(COMMANDS);
  for (const name of names) (await COMMANDS[name]()).define(program.command(name));
  await program.parseAsync(process.argv, { from: 'node' });
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_WRONG_CALL;
  if (hasCode(error, 'EPIPE')) return 0;
  const { code, message, tip } = toFailure(error);
  tell(`error: ${message}${tip ? `\n${tip}` : ''}`);
  return code === 'usage' ? EXIT_WRONG_CALL : EXIT_FAILED;
}

main().catch((error) => (process.exitCode = report(error)));
