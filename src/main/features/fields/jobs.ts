import type { Part } from '../../../shared/binlog/part';
import type { FieldType } from '../../../shared/fields/field-types';
import { likelyTypes } from '../../../shared/guess/fields/likely-types';
import { samplePayloads } from '../../../shared/guess/fields/sample-payloads';
import { withLog } from '../../engine/logs/file-log';

const SAMPLED_BYTES = 64 * 1024;

export function types({
  parts,
  id,
  start,
  end,
}: {
  parts: readonly Part[];
  id: number;
  start: number;
  end: number;
}): Promise<FieldType[]> {
  return withLog(parts, (log) => likelyTypes(samplePayloads(log, id, SAMPLED_BYTES), start, end));
}
