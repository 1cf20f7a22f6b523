import type { Part } from '../../../shared/binlog/part';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';
import { fittingProfile } from './fitting-profile';
import type { MatchedHeaders, MatchInput } from './match-headers';

export function fit({
  parts,
  files,
}: {
  parts: readonly Part[];
  files: string[];
}): Promise<string | undefined> {
  return withLog(parts, (log) => fittingProfile(log, files));
}

export async function headers(
  input: MatchInput & { parts: readonly Part[] },
  { progress }: JobContext,
): Promise<MatchedHeaders> {
  // Every log that is opened loads this group, and few need the C++ parser.
  const { matchHeaders } = await import('./match-headers');
  return withLog(input.parts, (log) => matchHeaders(log, input, progress));
}
