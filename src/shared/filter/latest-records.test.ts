import fc from 'fast-check';
import { expect, it } from 'vitest';
import { record } from '../testing/binlog';
import { meteredLog } from '../testing/metered-log';
import { LatestRecords } from './latest-records';

it("finds each id's latest record after any series of seeks, without reading the log", async () => {
  const rare = new Map([
    [0, 7],
    [2500, 8],
    [2501, 9],
    [7000, 8],
  ]);
  const ids = Array.from({ length: 9000 }, (_, n) => rare.get(n) ?? 1 + (n % 2));
  const records = ids.map((id, n) => record(id, n));
  const log = meteredLog(records.slice(0, 2501), [], records.slice(2501));
  const anyPlace = fc.oneof(
    fc.integer({ min: -1, max: 8999 }),
    fc.constantFrom(2499, 2500, 2501, 6999, 7000),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(anyPlace, fc.subarray([1, 2, 7, 8, 9, 10]))),
      async (seeks) => {
        const latest = new LatestRecords();
        for (const [n, wanted] of seeks) {
          const expected = wanted.map((id) => [id, n < 0 ? -1 : ids.lastIndexOf(id, n)]);
          expect(await latest.find(log, wanted, n, async () => {})).toEqual(new Map(expected));
        }
      },
    ),
  );
  expect(log.bytesRead).toBe(0);
});
