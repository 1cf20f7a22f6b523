import { forEachCodeRun } from '../../binlog/codes';
import { idsByCode } from '../../binlog/id-table';
import type { Log } from '../../binlog/log';
import type { Progress } from '../../progress';
import type { IdSample } from './fit';

/** Of a log with more ids than this, the lowest are matched. */
export const MAX_SAMPLED_IDS = 4096;
const RECORDS_PER_ID = 32;
const MAX_SAMPLED_BYTES = 32 * 2 ** 20;

/** Takes records of each id at even steps, the first and the last too. Only those are read. */
export function sampleIds(log: Log, progress: Progress): IdSample[] {
  const { idList } = log;
  const stats = Array.from(idList.ids.subarray(0, MAX_SAMPLED_IDS), (_, k) => idList.statsAt(k));
  const share = MAX_SAMPLED_BYTES / stats.length;
  const pickers = new Map(
    stats.map(({ id, count, maxSize }) => {
      const wanted = Math.min(RECORDS_PER_ID, count, Math.max(1, Math.floor(share / maxSize)));
      const step = wanted > 1 ? (count - 1) / (wanted - 1) : Infinity;
      return [id, { step, seen: 0, next: 0, picked: [] as number[] }];
    }),
  );
  for (const part of log.parts) {
    const byCode = Array.from(idsByCode(part.index.ids), (id) => pickers.get(id));
    forEachCodeRun(log, part, [0, part.index.records], (codes, first) => {
      progress((part.first + first) / log.records);
      for (let k = 0; k < codes.length; k++) {
        const picker = byCode[codes[k]];
        if (picker && picker.seen++ === picker.next)
          picker.next = Math.round(picker.picked.push(part.first + first + k) * picker.step);
      }
    });
  }
  let room = 2 * MAX_SAMPLED_BYTES;
  const hasRoom = (n: number): boolean => log.at(n).size <= room && (room -= log.at(n).size) >= 0;
  return stats.map(({ id, minSize, maxSize }) => {
    const payloads = pickers
      .get(id)!
      .picked.filter(hasRoom)
      .map((n) => log.read(n).data);
    return { id, minSize, maxSize, payloads };
  });
}
