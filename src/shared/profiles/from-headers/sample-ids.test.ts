import { expect, test } from 'vitest';
import { noProgress } from '../../progress';
import { logBytes, record } from '../../testing/binlog';
import { memoryLog } from '../../testing/memory-log';
import { sampleIds } from './sample-ids';

test('takes records from the first to the last of each id, across parts', () => {
  const part = (from) => Array.from({ length: 125 }, (_, k) => record(5, k, [from + k]));
  const log = memoryLog({
    '1.binlog': logBytes(part(0)),
    '2.binlog': logBytes([record(2, 0, [7, 7]), ...part(125)]),
  });
  const [rare, common] = sampleIds(log, noProgress);
  expect(rare).toEqual({ id: 2, minSize: 2, maxSize: 2, payloads: [Uint8Array.of(7, 7)] });
  const taken = common.payloads.map(([byte]) => byte);
  expect([taken.length, taken[0], taken[16], taken[31]]).toEqual([32, 0, 129, 249]);
});
