import { noProgress } from '../../../shared/progress';
import type { CheckReport } from '../../../shared/tools/check-report';
import { checkLog as check } from '../../features/tools/check-log';
import type { LogReaderOptions } from './log-reader';

/** Reads a log afresh and gives a verdict on it, as `logdeck check --json` does. */
export function checkLog(
  paths: string | readonly string[],
  { time = 'auto' }: Pick<LogReaderOptions, 'time'> = {},
): CheckReport {
  return check([paths].flat(), time, noProgress);
}
