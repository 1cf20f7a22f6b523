import type { Part } from '../../../shared/binlog/part';
import { withLog } from '../../engine/logs/file-log';
import { fittingProfile } from './fitting-profile';

export function fit({
  parts,
  files,
}: {
  parts: readonly Part[];
  files: string[];
}): Promise<string | undefined> {
  return withLog(parts, (log) => fittingProfile(log, files));
}
