import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { logBytes, record } from '../testing/binlog';
import { anyRecords, logOf, memoryLog } from '../testing/memory-log';
import { IndexBuilder } from './index-builder';
import { Log } from './log';
import { placeParts } from './part';
import { emptyIndex } from './part-index';

const check = (...args) => fc.assert(fc.property(...args), { numRuns: 40 });
const orUndefined = (index) => (index < 0 ? undefined : index);

/** The records in three parts that keep their times. */
const inParts = (records, a, b) => {
  const [low, high] = [a, b].map((cut) => cut % (records.length + 1)).sort((x, y) => x - y);
  const pieces = [records.slice(0, low), records.slice(low, high), records.slice(high)];
  return memoryLog(
    Object.fromEntries(pieces.map((piece, k) => [`p${k}`, logBytes(piece)])),
    'keep',
  );
};

describe('against a plain list of records', () => {
  it('reads in order and at random', () =>
    check(anyRecords(), fc.nat(), fc.nat(), fc.array(fc.nat()), (records, a, b, picks) => {
      const log = inParts(records, a, b);
      const numbered = records.map((record, n) => ({ n, ...record }));
      expect([...log]).toEqual(numbered);
      expect(log.damage).toEqual([]);
      for (const pick of records.length ? picks : []) {
        expect(log.read(pick % records.length)).toEqual(numbered[pick % records.length]);
      }
    }));

  it('seeks to the first record at or after a time', () =>
    check(anyRecords(), fc.nat(), fc.nat(), (records, a, b) => {
      const log = inParts(records, a, b);
      const times = records
        .filter((_, n) => n % 23 === 0)
        .flatMap(({ time }) => [time - 1n, time, time + 1n]);
      const found = [...times, 2n ** 62n].map((time) => log.seekTime(time));
      const wanted = [...times, 2n ** 62n].map(
        (time) => orUndefined(records.findIndex((r) => r.time >= time)) ?? records.length,
      );
      expect(found).toEqual(wanted);
    }));

  it('finds the nearest record of given ids, either way', () =>
    check(anyRecords(), fc.nat(), fc.nat(), fc.nat(700), (records, a, b, from) => {
      const log = inParts(records, a, b);
      const has = ({ id }) => id === -1 || id === 5;
      expect(log.findId([-1, 5], from)).toBe(
        orUndefined(records.findIndex((r, n) => n >= from && has(r))),
      );
      expect(log.findId([-1, 5], from, -1)).toBe(
        orUndefined(records.findLastIndex((r, n) => n <= from && has(r))),
      );
    }));

  it('keeps statistics for each id', () =>
    check(anyRecords(), fc.nat(), fc.nat(), (records, a, b) => {
      const wanted = [...new Set(records.map(({ id }) => id))]
        .sort((x, y) => x - y)
        .map((id) => {
          const own = records.filter((record) => record.id === id);
          const sizes = own.map(({ data }) => data.length);
          const times = own.map(({ time }) => time).sort((x, y) => Number(x - y));
          const bytes = sizes.reduce((sum, size) => sum + size);
          return {
            id,
            count: own.length,
            bytes,
            minSize: Math.min(...sizes),
            maxSize: Math.max(...sizes),
            start: times[0],
            end: times.at(-1),
          };
        });
      expect(inParts(records, a, b).ids).toEqual(wanted);
    }));
});

it('gives the times of ids on the timeline, where parts are shifted', () =>
  check(anyRecords(100), anyRecords(100), (first, second) => {
    const log = memoryLog({ a: logBytes(first), b: logBytes(second) }, 'append');
    const spanOf = (records) => {
      const times = records.map(({ time }) => time).sort((x, y) => (x < y ? -1 : 1));
      return [times[0] ?? 0n, times.at(-1) ?? 0n];
    };
    const records = [...log];
    expect([log.start, log.end]).toEqual(spanOf(records));
    for (const { id, start, end } of log.ids) {
      expect([start, end]).toEqual(spanOf(records.filter((record) => record.id === id)));
    }
  }));

it('seeks by file position', () => {
  const log = logOf(Array.from({ length: 600 }, (_, n) => record(1, n, 'abcd')));
  const positions = [0, 7, 26, 27, 7 + 20 * 300 + 19, 7 + 20 * 600];
  expect(positions.map((position) => log.seekPosition(position))).toEqual([0, 0, 0, 1, 300, 600]);
});

it.each([undefined, 'user header'])('opens a log cut at any byte (user header: %s)', (header) => {
  const records = [record(1, 0.5, 'abc'), record(-5, 0.25, ''), record(2, 1, 'defgh')];
  const ends = [0, 1, 2, 3].map((count) => logBytes(records.slice(0, count), header).length);
  const bytes = logBytes(records, header);
  for (let cut = 1; cut <= bytes.length; cut++) {
    const log = memoryLog({ cut: bytes.subarray(0, cut) });
    const whole = ends.findLastIndex((end) => end <= cut);
    expect([...log].map(({ data }) => data)).toEqual(
      records.slice(0, Math.max(0, whole)).map(({ data }) => data),
    );
    const offset = ends[whole] ?? 0;
    expect(log.damage).toMatchObject(offset === cut ? [] : [{ offset, length: cut - offset }]);
  }
});

it('gives the user header of the first part that has one', () => {
  const log = memoryLog({ a: logBytes([]), b: logBytes([], 'rig 7'), c: logBytes([], 'other') });
  expect([log.version, Buffer.from(log.userHeader()).toString()]).toEqual([0x32, 'rig 7']);
});

it('names a record that does not exist', () =>
  expect(() => logOf([record(1, 0, 'a')]).read(1)).toThrow(
    'There is no record 1: the log has 1 record',
  ));

describe('the index', () => {
  const build = (records, idOf, size = 1) => {
    const builder = new IndexBuilder(emptyIndex({ version: 0x31, dataStart: 7 }));
    const headers = new Int32Array(4 * records);
    for (let n = 0; n < records; n++) headers.set([idOf(n), size, n, 0], 4 * n);
    builder.add(headers);
    return builder.snapshot();
  };

  it.each([
    [16, 1.25],
    [60_000, 2.25],
  ])('with %i ids takes under %f bytes a record', (ids, most) => {
    const { codes, blocks, records } = build(2 ** 21, (n) => n % ids);
    const bytes = [...codes, blocks].reduce((sum, array) => sum + array.byteLength, 0);
    expect(bytes / records).toBeLessThan(most);
  });

  it('keeps ids apart as their codes widen', () => {
    const log = new Log(
      placeParts([{ file: 'a', index: build(70_000, (n) => -n) }], 'auto'),
      () => null,
    );
    expect([0, 255, 256, 65_535, 65_536, 69_999].map((n) => log.findId([-n], 0))).toEqual([
      0, 255, 256, 65_535, 65_536, 69_999,
    ]);
  });
});
