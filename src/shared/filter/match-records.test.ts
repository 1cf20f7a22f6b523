import fc from 'fast-check';
import { expect, it } from 'vitest';
import { record } from '../testing/binlog';
import { anyRecords, logOf } from '../testing/memory-log';
import { meteredLog } from '../testing/metered-log';
import { laneCounts } from './lane-counts';
import { countRecords, matchRecords, selectRecords } from './match-records';
import { parseIdRanges, parseRecordRange } from './parse-selection';
import { Matches } from './record-set';

const check = (...args) => fc.assert(fc.property(...args), { numRuns: 40 });
const members = (set) => Array.from({ length: set.count }, (_, row) => set.recordAt(row));
const numbersOf = (records, passes) =>
  records.flatMap((record, n) => (passes(record, n) ? [n] : []));

it('selects by id, time and number, whatever the order of the times', () =>
  check(anyRecords(1500), fc.nat(), fc.nat(), (records, a, b) => {
    fc.pre(records.length > 0);
    const [from, to] = [a, b].map((pick) => records[pick % records.length].time);
    const set = selectRecords(logOf(records), { ids: [[-1, 3]], from, to, records: [5, 1200] });
    const wanted = numbersOf(
      records,
      ({ id, time }, n) => id >= -1 && id <= 3 && time >= from && time < to && n >= 5 && n < 1200,
    );
    expect(members(set)).toEqual(wanted);
    expect(wanted.map((n) => set.rowOf(n))).toEqual(wanted.map((_, row) => row));
  }));

it('finds bytes in payloads and not in headers, with whole blocks passed over', () =>
  check(anyRecords(2000), fc.nat(), (records, pick) => {
    const contains = records[pick % records.length]?.data.subarray(0, 2);
    fc.pre(contains?.length > 0);
    const wanted = numbersOf(records, ({ data }) => Buffer.from(data).includes(contains));
    expect(members(selectRecords(logOf(records), { contains }))).toEqual(wanted);
  }));

it('counts what it would select', () =>
  check(anyRecords(), (records) => {
    const log = logOf(records);
    for (const selection of [{}, { hiddenIds: [0, 2] }, { ids: [[1, 4]], where: 'size > 2' }]) {
      expect(countRecords(log, selection)).toBe(selectRecords(log, selection).count);
    }
  }));

it('carries on where it stopped when the log has grown', () =>
  check(anyRecords(1500), fc.nat(), (records, cut) => {
    const matches = new Matches();
    for (const known of [records.slice(0, cut % (records.length + 1)), records]) {
      matchRecords(logOf(known), { hiddenIds: [0, 2] }, matches.resumeAt, (bits) =>
        matches.append(bits),
      );
    }
    expect(members(matches)).toEqual(numbersOf(records, ({ id }) => id !== 0 && id !== 2));
  }));

it('counts every record into its lane of the timeline', () =>
  check(anyRecords(1500), fc.integer({ min: 1, max: 300 }), (records, bins) => {
    const log = logOf(records);
    const counts = laneCounts(log, {
      from: log.start - 1_000_000n,
      to: log.end + 1_000_000n,
      bins,
      ids: [1, 2],
    });
    const totals = [0, 1, 2].map((lane) =>
      counts.subarray(lane * bins, (lane + 1) * bins).reduce((a, b) => a + b),
    );
    const count = (passes) => records.filter(({ id }) => passes(id)).length;
    expect(totals).toEqual([
      count((id) => id === 1),
      count((id) => id === 2),
      count((id) => id !== 1 && id !== 2),
    ]);
  }));

it('counts whole blocks into their bins, with the matches among them', () =>
  check(fc.constantFrom(3, 300), fc.nat(700), (idCount, cut) => {
    const all = Array.from({ length: 6000 }, (_, n) => record(1 + (n % idCount), n));
    const log = meteredLog(all.slice(0, cut), all.slice(cut));
    const { words: matches } = selectRecords(log, { where: 'n & 5 == 1' });
    // Bins that end where blocks of the second part do leave no record's place to an estimate.
    const from = (cut - 1024.5) * 1e9;
    const query = { from: BigInt(from), to: BigInt(from + 7168e9), bins: 7, ids: [1], matches };
    const wanted = new Uint32Array(3 * 7);
    for (const [n, { id }] of all.entries()) {
      const bin = Math.floor((n - cut + 1024) / 1024);
      wanted[(id === 1 ? 0 : 7) + bin]++;
      if ((n & 5) === 1) wanted[14 + bin]++;
    }
    expect(laneCounts(log, query)).toEqual(wanted);
  }));

it('places records that are nanoseconds apart, at epoch times', () => {
  const from = 1_790_000_000_000_000_000n;
  const log = logOf(
    [15n, 25n, 26n].map((time) => ({ id: 1, time: from + time, data: new Uint8Array(1) })),
  );
  expect([...laneCounts(log, { from, to: from + 40n, bins: 4, ids: [1] }).subarray(0, 4)]).toEqual([
    0, 1, 2, 0,
  ]);
});

it('reads ids and record ranges', () => {
  expect(parseIdRanges('1, 3-5,0x107,-5,-3--1')).toEqual([
    [1, 1],
    [3, 5],
    [263, 263],
    [-5, -5],
    [-3, -1],
  ]);
  expect(() => parseIdRanges('5-3')).toThrow('"5-3"');
  expect(['2:9', ':9', '2:'].map(parseRecordRange)).toEqual([
    [2, 9],
    [0, 9],
    [2, Infinity],
  ]);
  expect(() => parseRecordRange('9:2')).toThrow('"9:2"');
});
