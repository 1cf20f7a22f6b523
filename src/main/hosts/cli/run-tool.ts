import { describeOutcome, type Outcome } from '../../../shared/tools/outcome';
import { checkOutput, type Output } from '../../engine/files/output';
import type { JobOptions, JobPool } from '../../engine/jobs/job-pool';
import { inWorker } from './in-worker';
import { tell, warn } from './terminal';

export interface OutputOptions {
  output: string;
  force?: boolean;
}

/** The output of `withOutput`, refused before any work if it may not be written. */
export function outputOf({ output: file, force }: OutputOptions, inputs: string[]): Output {
  checkOutput({ file, force }, inputs);
  return { file, force };
}

/** Runs a job that writes something, and tells what it did. */
export async function runTool(
  label: string,
  start: (jobs: JobPool, options: JobOptions) => Promise<Outcome>,
): Promise<void> {
  const outcome = await inWorker(label, start);
  outcome.warnings.forEach(warn);
  outcome.notes?.forEach((note) => tell(note));
  tell(describeOutcome(outcome));
}
