import { RECORD_HEADER_BYTES } from '../../shared/binlog/format';
import type { Log } from '../../shared/binlog/log';
import { idTest, recordSpan, type Selection } from '../../shared/query/selection';

export interface ByteRange {
  file: string;
  start: number;
  end: number;
  records: number;
}

/**
 * The selected records as stretches of their files, if they follow each other without a gap and
 * are stored with their timeline times. They can then be copied without a look at any of them.
 */
export function byteRangesOf(log: Log, selection: Selection): ByteRange[] | undefined {
  const { contains, where, from: earliest, to: before } = selection;
  const passes = idTest(selection);
  if (contains || where || !log.ids.every(({ id }) => passes(id))) return undefined;
  const [from, to] = recordSpan(log, selection);
  const latest = before === undefined ? undefined : before - 1n;
  if ((log.findTimeOutside(earliest, latest, from) ?? to) < to) return undefined;

  const ranges: ByteRange[] = [];
  for (const { file, first, index, offset } of log.parts) {
    let n = Math.max(from, first);
    for (const breakAt of [...index.damage.map(({ record }) => record), index.records]) {
      const stop = Math.min(to, first + breakAt);
      if (stop <= n) continue;
      if (offset !== 0n) return undefined;
      const start = log.at(n).position;
      const { position, size } = log.at(stop - 1);
      ranges.push({ file, start, end: position + RECORD_HEADER_BYTES + size, records: stop - n });
      n = stop;
    }
  }
  return ranges;
}
