import { describe, expect, test } from 'vitest';
import { logBytes, record, recordBytes } from '../../testing/binlog';
import { openDamaged } from '../../testing/read-damaged';
import { allDoubts } from './hidden-records';
import { Lookout } from './lookout';

const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
const words = (...numbers) => Buffer.from(Int32Array.from(numbers).buffer);
const bare = (records) => Buffer.concat(records.map(recordBytes));
const headsOf = (records) =>
  [...records].map(({ id, time, data }) => `${id} ${time} ${data.length}`).join('\n');
const doubtsOf = (log) => allDoubts(log, () => {});
const startOf = (records, n) => logBytes(records.slice(0, n)).length;

function insert(records, n, put) {
  const [bytes, at] = [logBytes(records), startOf(records, n)];
  return Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at)]);
}

function expectRecords(bytes, expected) {
  const log = openDamaged(bytes);
  expect(headsOf(log)).toBe(headsOf(expected));
  return log;
}

function expectSound(records) {
  const log = expectRecords(logBytes(records), records);
  expect([log.damage, doubtsOf(log)]).toEqual([[], []]);
}

describe.each([
  ['zeros', () => words(0, 0)],
  ['counters', (n) => words(n, n % 7)],
])('ids that equal sizes, with payloads of %s', (_, payload) => {
  describe.each([
    ['from 0 at 1 kHz', (n) => n / 1000],
    ['from 7 s at 1 kHz', (n) => 7 + n / 10_000],
    ['with no times', () => 0],
  ])('%s', (_, timeOf) => {
    test.each([
      [400, 100],
      [400, 2],
      [9000, 6000],
    ])('are not read four bytes early: %i records, harmed at %i', (count, n) => {
      const records = many(count, (k) => record(8, timeOf(k), payload(k)));
      const { damage } = expectRecords(insert(records, n, words(-1)), records);
      expect(damage).toMatchObject([{ offset: startOf(records, n), length: 4 }]);
    });
  });

  test('are found in step after a first header that is destroyed', () => {
    const records = many(400, (n) => record(8, 0.001 + n / 1000, payload(n + 1)));
    expectRecords(logBytes(records).fill(0xee, 7, 23), records.slice(1));
  });

  test.each([0, 7, 7.997, 8])(
    'are sound with whole seconds that pass the size, from %d s',
    (from) => {
      for (const [id, count] of [
        [8, 9500],
        [1, 9500],
        [8, 300],
        [1, 300],
      ]) {
        expectSound(many(count, (n) => record(id, Math.floor(from + n / 1000), payload(n))));
      }
    },
  );
});

test('a pass with no index is alarmed by a header that is read early', () => {
  const lookout = new Lookout();
  expect(lookout.isAlarmed(8, 8, 0, 99_000_000)).toBe(false);
  expect(lookout.isAlarmed(0, 8, 8, 0)).toBe(true);
});

describe('among the first records of a log', () => {
  const records = many(1000, (n) =>
    record(1 + (n % 3), 5.000123 + n / 1000, 'a payload of 20 bytes'),
  );

  test('a payload that repeats its own time is sound', () => {
    const data = Buffer.concat([words(2, 84, 5, 3_123_000), Buffer.alloc(84, 1)]);
    expectSound(records.with(3, { ...records[3], data }));
  });

  test.each([
    ['whole', 0],
    ['cut at both ends', 5],
  ])('a payload of another log with like ids and times, %s, is kept', (_, cut) => {
    const inner = bare(
      many(200, (n) => record(1 + (n % 3), 5.000456 + n / 1000, 'twenty-one bytes long')),
    );
    const all = records.with(5, { ...records[5], data: inner.subarray(cut, inner.length - cut) });
    expect(expectRecords(logBytes(all), all).damage).toEqual([]);
  });

  test('a record of small integers at a time of its own is in doubt', () => {
    const log = openDamaged(insert(records, 4, words(29, 12, 0, 44, 1, 2, 3)));
    expect(log.doubts).toMatchObject([{ offset: startOf(records, 4), record: 4 }]);
  });

  test('a false header gives up what it swallowed, although another harm comes soon', () => {
    const length = bare(records.slice(2, 900)).length;
    const bytes = insert(records, 2, words(1_852_729_600, length, 327_680, 448_331_776));
    const at = startOf(records, 8) + 16;
    expectRecords(bytes.fill(0xee, at, at + 16), records.toSpliced(8, 1));
  });
});

test('a last payload of records that begin before the log and outlast it is kept', () => {
  const records = many(1000, (n) => record(1 + (n % 3), 0.000123 + n / 1000, 'a payload'));
  const data = bare(many(3000, (n) => record(1 + (n % 3), 0.000456 + n / 1000, 'a payload')));
  const all = records.with(999, { ...records[999], data });
  expect(expectRecords(logBytes(all), all).damage).toEqual([]);
});

test.each([
  ['no times', 0, [-131_072, 131_071, 851_983]],
  ['whole seconds', 40, [768, 256, 2048]],
])(
  'a false header right before a real one is damage in a log with %s',
  (_, time, [id, sec, nsec]) => {
    const records = many(1000, (n) => record(1 + (n % 3), time, `payload ${n % 10}`));
    const header = words(id, bare(records.slice(100, 900)).length, sec, nsec);
    expect(expectRecords(insert(records, 100, header), records).damage).toMatchObject([
      { offset: startOf(records, 100), length: 16 },
    ]);
  },
);
