import type { Command } from 'commander';
import { describeDamage, describeDoubt } from '../../../shared/binlog/describe-damage';
import { describeCheck } from '../../../shared/tools/check-report';
import { checkLog } from '../../features/tools/check-log';
import { withLogs, type LogOptions } from './arguments';
import { print, progressBar } from './terminal';

const EXIT_DAMAGED = 3;

export function define(command: Command): void {
  withLogs(command)
    .description('list the damage in a log; exit with 3 if there is any, or a doubt')
    .option('--json', 'print JSON')
    .action((paths: string[], { time, json }: LogOptions & { json?: boolean }) => {
      const report = checkLog(paths, time, progressBar('Checking'));
      if (report.verdict !== 'sound') process.exitCode = EXIT_DAMAGED;
      if (json) return print(JSON.stringify(report));
      for (const line of [...report.unreadable, ...report.damage.map(describeDamage)]) print(line);
      for (const doubt of report.doubts) print(describeDoubt(doubt));
      print(describeCheck(report));
    });
}
