import { describe, expect, test } from 'vitest';
import { logBytes, memorySource, record, recordBytes } from '../../testing/binlog';
import { dice, noise, PAYLOADS } from '../../testing/damage';
import { CLOCKS, harmMany, longLog, score, SPREADS } from '../../testing/long-logs';
import { EMPTY_INDEX, openDamaged } from '../../testing/read-damaged';
import { scanPart } from '../scan-part';
import { allDoubts } from './hidden-records';

const KINDS = Object.keys(PAYLOADS);
const headOf = ({ id, time, data }) => `${id} ${time} ${data.length}`;
const doubtsOf = (log) => allDoubts(log, () => {});
const splice = (bytes, at, taken, put = []) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + taken)]);
const bare = (records) => Buffer.concat(records.map(recordBytes));

/** At 1 kHz, and of 40 bytes each, so that record `n` starts at `startOf(n)`. */
const steady = (count) =>
  Array.from({ length: count }, (_, n) =>
    record(1 + (n % 3), 5.000123 + n / 1000, `payload number ${String(n).padStart(9, '-')}`),
  );
const startOf = (n) => 7 + 40 * n;

function expectRecords(bytes, expected) {
  const log = openDamaged(bytes);
  expect([...log].map(headOf).join('\n')).toBe(expected.map(headOf).join('\n'));
  return log;
}

function expectSound(records) {
  const log = expectRecords(logBytes(records), records);
  expect([log.damage, doubtsOf(log)]).toEqual([[], []]);
}

describe.each(Object.keys(CLOCKS))('a long log whose clock is %s', (clock) => {
  const logs = KINDS.map((kind, seed) => [
    kind,
    longLog(dice(seed + clock.length), kind, clock, 4000),
  ]);

  test('is sound', () => {
    for (const [kind, { bytes }] of logs) {
      const log = openDamaged(bytes);
      expect([log.records, log.damage, doubtsOf(log)], kind).toEqual([4000, [], []]);
    }
  });

  test.each(Object.keys(SPREADS))('loses at most three more records to each harm, %s', (spread) => {
    for (const [kind, log] of logs) {
      for (const count of spread === 'scattered' ? [1, 3, 10, 30] : [4]) {
        const { lost, isSilent } = score(
          harmMany(dice(count + log.bytes.length), log, count, spread),
        );
        expect(lost, `${kind}, ${count} harms`).toBeLessThanOrEqual(3 * count);
        expect(isSilent, `${kind}, ${count} harms`).toBe(false);
      }
    }
  });

  test('gives the same records when it is scanned as it grows', () => {
    for (const [kind, log] of logs) {
      const roll = dice(log.bytes.length);
      const { bytes } = harmMany(roll, log, 5);
      let index = EMPTY_INDEX;
      for (let size = 7; size < bytes.length; size += 1 + roll(20_000)) {
        index = scanPart(memorySource(bytes), size, index);
      }
      const [grown, whole] = [openDamaged(bytes, index), openDamaged(bytes)].map((one) => [
        one.records,
        one.damage.map(({ offset, length }) => [offset, length]),
      ]);
      expect(grown, kind).toEqual(whole);
    }
  });
});

describe('a chain that goes on after damage', () => {
  const records = steady(3000);
  const sound = logBytes(records);
  const without = (lost) => records.filter((_, n) => n !== lost);

  test.each([
    ['1 µs early', records[1899].time - 1000n],
    ['at time 0', 0n],
  ])('is not taken back for a later record that is %s', (_, time) => {
    const changed = records.with(1900, { ...records[1900], time });
    const bytes = logBytes(changed).fill(0xee, startOf(1000), startOf(1000) + 16);
    expectRecords(bytes, changed.toSpliced(1000, 1));
  });

  test.each([1, 2, 1500])('gives up the %i records that a changed size swallowed', (count) => {
    const bytes = Buffer.from(sound);
    bytes.writeInt32LE(24 + 40 * count, startOf(1000) + 4);
    expect(expectRecords(bytes, without(1000)).damage).toMatchObject([
      { offset: startOf(1000), length: 40, reason: expect.stringContaining('another starts') },
    ]);
  });

  test('gives up those of a false header that lands on a real one', () => {
    const header = recordBytes(record(768, 2048n, Buffer.alloc(3 + 40 * 1500))).subarray(0, 19);
    const { damage } = expectRecords(splice(sound, startOf(1000), 0, header), records);
    expect(damage).toMatchObject([{ offset: startOf(1000), length: 19 }]);
  });

  test('is not followed four bytes out of step, where ids equal sizes', () => {
    const alike = steady(400).map((one) => ({ ...one, id: 24 }));
    const bytes = splice(logBytes(alike), startOf(100), 0, [9, 9, 9, 9]);
    expect(expectRecords(bytes, alike).damage).toMatchObject([{ offset: startOf(100), length: 4 }]);
  });

  test('is in doubt where the end of a payload was pushed out, and reads as a record', () => {
    const bytes = splice(sound, startOf(1000), 0, recordBytes(record(7, 3_000_000_012n, 'abcd')));
    expect(openDamaged(bytes)).toMatchObject({
      records: 3001,
      damage: [],
      doubts: [{ offset: startOf(1000), length: 20, record: 1000 }],
    });
  });

  test('is in doubt where lost bytes draw the next record into a payload', () => {
    const long = records.map((one, n) =>
      n % 10 ? one : { ...one, id: 4, data: noise(dice(n), 200) },
    );
    const at = logBytes(long.slice(0, 1000)).length;
    const log = openDamaged(splice(logBytes(long), at + 50, 40));
    expect([log.records, log.damage]).toEqual([2999, []]);
    expect(doubtsOf(log)).toMatchObject([{ offset: at, record: 1000 }]);
  });
});

describe('an unusual record', () => {
  const records = steady(2000);
  const { time } = records[999];
  const among = (one) => records.toSpliced(1000, 0, one);
  const older = steady(500).map((one) => ({ ...one, time: one.time - 4_000_000_000n }));
  const batch = steady(100).map((one, n) => ({ ...one, time: time + 1000n + BigInt(n) }));

  describe.each([
    ['noise', noise(dice(1), 1_000_000)],
    ['zeros', Buffer.alloc(1_000_000)],
    ['small integers', Buffer.from(new Int32Array(250_000).map((_, k) => (k * k) % 41).buffer)],
    ['a log', logBytes(older)],
    ['a log that continues this one', logBytes(batch)],
    ['older records', bare(older)],
  ])('that holds %s', (_, data) => {
    test.each([
      ['a known id', 1, time + 1n],
      ['a new id', 99, time + 1n],
      ['a new id and no time', 99, 0n],
    ])('is sound with %s', (_, id, stamp) => expectSound(among(record(id, stamp, data))));
  });

  test('that is just records which continue the log is kept, and in doubt', () => {
    const all = among(record(99, time + 1n, bare(batch)));
    const log = expectRecords(logBytes(all), all);
    expect([log.damage, doubtsOf(log)]).toMatchObject([
      [],
      [{ offset: startOf(1000), record: 1000 }],
    ]);
  });

  test.each([0n, 1n, -7_000_000_000n, 1_790_000_000_000_000_000n])(
    'from which the clock goes on at %i ns is sound',
    (start) =>
      expectSound(
        records.map((one, n) =>
          n < 1000 ? one : { ...one, time: one.time - records[1000].time + start },
        ),
      ),
  );
});

test.each([
  [
    'many harms',
    (count) => harmMany(dice(1), longLog(dice(1), 'counters', 'steady', count), count / 20),
  ],
  [
    'times that leap all along',
    (count) => ({
      bytes: logBytes(steady(count).map((one, n) => (n % 2 ? one : { ...one, time: 1n }))),
    }),
  ],
])('a log with %s is read in linear time', (_, make) => {
  const [short, long] = [5000, 20_000].map((count) => {
    const { bytes } = make(count);
    let bytesRead = 0;
    const read = (into, position) => {
      const length = memorySource(bytes).read(into, position);
      bytesRead += length;
      return length;
    };
    scanPart({ read }, bytes.length, EMPTY_INDEX);
    return bytesRead;
  });
  expect(long).toBeLessThan(6 * short);
});
