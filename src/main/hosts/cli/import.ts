import { Option, type Command } from 'commander';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  TIME_UNITS,
  type ImportChoices,
} from '../../../shared/convert/import-choices';
import { wholeNumber, withOutput } from './arguments';
import { outputOf, runTool, type OutputOptions } from './run-tool';

interface Options extends OutputOptions, Omit<ImportChoices, 'senders' | 'ports'> {
  sender?: string[];
  port?: number[];
}

const listOf =
  <T>(parse: (text: string) => T) =>
  (text: string, earlier: T[] = []): T[] => [...earlier, ...text.split(',').map(parse)];

export function define(command: Command): void {
  withOutput(command)
    .description('make a log from tables, captures, MCAP, .tlog or raw streams')
    .argument('<file...>', 'the files to read, in this order; any may be gzipped')
    .option('--rebase', 'count time from the first record')
    .option(
      '--profile <name|file>',
      'cut a raw stream, or the traffic of a capture, into its frames',
    )
    .optionsGroup('Captures:')
    .option('--sender <address[:port]>', 'only what this one sent; may be repeated', listOf(String))
    .option(
      '--port <port>',
      'only traffic to or from this port; may be repeated',
      listOf(wholeNumber(1, 65_535)),
    )
    .option('--by-sender', 'give each sender to a port an id of its own')
    .optionsGroup('Tables:')
    .option('--time-column <name>', 'the column that holds the time')
    .addOption(
      new Option('--time-unit <unit>', 'the unit of times that are numbers').choices(TIME_UNITS),
    )
    .addOption(
      new Option(
        '--date-order <order>',
        'whether 01/02/2026 has the day or the month first',
      ).choices(DATE_ORDERS),
    )
    .addOption(
      new Option('--decimal <mark>', 'what marks the decimals of numbers').choices(DECIMAL_MARKS),
    )
    .option('--encoding <code page>', 'of text that is not Unicode, such as windows-1251')
    .action(async (files: string[], { sender, port, ...options }: Options) => {
      const input = {
        ...options,
        files,
        senders: sender,
        ports: port,
        output: outputOf(options, files),
      };
      await runTool('Importing', (jobs, control) =>
        jobs.run('convert', 'importFrom', input, control),
      );
    });
}
