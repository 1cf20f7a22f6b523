import type { Part } from '../../../shared/binlog/part';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import type { CheckReport } from '../../../shared/tools/check-report';
import type { Outcome } from '../../../shared/tools/outcome';
import type { Output } from '../../engine/files/output';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { openLog } from '../../engine/logs/open-log';
import { checkLog } from './check-log';
import { cutFiles, cutLog, type CutFilesOptions, type CutOptions } from './cut-log';
import { mergeLogs, type MergeInput } from './merge-logs';
import { repairLog, type RepairOptions } from './repair-log';
import { splitLog, type SplitOptions } from './split-log';

type OnLog<Options> = Options & { parts: readonly Part[] };

export function cut(input: OnLog<CutOptions>, { progress }: JobContext): Promise<Outcome> {
  return withLog(input.parts, (log) => cutLog(log, input, progress));
}

export function cutPaths(input: CutFilesOptions, { progress }: JobContext): Outcome {
  return cutFiles(input, progress);
}

export function split(input: OnLog<SplitOptions>, { progress }: JobContext): Promise<Outcome> {
  return withLog(input.parts, (log) => splitLog(log, input, progress));
}

/** Indexes the further inputs of a merge. */
export function open(
  path: string,
  { progress }: JobContext,
): { parts: readonly Part[]; warnings: string[] } {
  const warnings: string[] = [];
  const { parts } = openLog(path, { progress, onWarning: (message) => warnings.push(message) });
  return { parts, warnings };
}

export function merge(
  { inputs, output }: { inputs: MergeInput[]; output: Output },
  { progress }: JobContext,
): Outcome {
  return mergeLogs(inputs, output, progress);
}

export function check(
  { paths, time }: { paths: readonly string[]; time: TimeRule },
  { progress }: JobContext,
): CheckReport {
  return checkLog(paths, time, progress);
}

export function repair(input: RepairOptions, { progress }: JobContext): Outcome {
  return repairLog(input, progress);
}
