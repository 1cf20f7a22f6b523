import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { logBytes, memorySource, record, recordBytes } from '../../testing/binlog';
import { deviceRecords, dice, harmedLog, HARMS, noise, PAYLOADS } from '../../testing/damage';
import { EMPTY_INDEX, readDamaged } from '../../testing/read-damaged';
import { scanPart } from '../scan-part';

const headOf = ({ id, time, data }) => `${id} ${time} ${data.length}`;
const textOf = (one) => `${headOf(one)} ${Buffer.from(one.data).toString('hex')}`;

function expectRecords(bytes, expected) {
  const { records, damage } = readDamaged(bytes);
  expect(records.map(textOf)).toEqual(expected.map(textOf));
  return damage;
}

const splice = (bytes, at, taken, put = []) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + taken)]);

/** 200 records of 40 bytes each, so that record `n` starts at `startOf(n)`. */
const STEADY = Array.from({ length: 200 }, (_, n) =>
  record(1 + (n % 3), 10.003 + n / 50, `payload number ${String(n).padStart(9, '-')}`),
);
const startOf = (n) => 7 + 40 * n;
const without = (from, to = from + 1) => STEADY.filter((_, n) => n < from || n >= to);

describe('a sound log', () => {
  const anyRecord = fc
    .tuple(
      fc.oneof(fc.integer({ min: -2, max: 3 }), fc.integer()),
      fc.oneof(fc.bigInt(0n, 5_000_000_000n), fc.bigInt(-(10n ** 18n), 2n * 10n ** 18n)),
      fc.oneof(
        fc.uint8Array({ maxLength: 40 }),
        fc.nat().map((seed) => PAYLOADS.logs(dice(seed))),
      ),
    )
    .filter(([id, time, data]) => id !== 0 || time !== 0n || data.length > 0)
    .map(([id, time, data]) => record(id, time, data));

  test('is never called damaged, whatever its ids, times and payloads', () => {
    fc.assert(
      fc.property(fc.array(anyRecord, { maxLength: 150, size: 'max' }), (records) => {
        expect(expectRecords(logBytes(records), records)).toEqual([]);
      }),
    );
  });

  function expectWholeRecordsAtEveryCut(records) {
    const bytes = logBytes(records);
    let [whole, end] = [0, 7];
    for (let size = 7; size < bytes.length; size++) {
      if (size === end + 16 + records[whole].data.length) [whole, end] = [whole + 1, size];
      const index = scanPart(memorySource(bytes), size, EMPTY_INDEX);
      if (index.records === whole && index.end === end && index.damage.length === 0) continue;
      expect.fail(
        `cut at ${size}: ${index.records} records to ${index.end}, not ${whole} to ${end}`,
      );
    }
    expect(whole).toBe(records.length - 1);
  }

  test('cut at any byte gives exactly its whole records', () => {
    fc.assert(
      fc.property(
        fc.array(anyRecord, { minLength: 1, maxLength: 8 }),
        expectWholeRecordsAtEveryCut,
      ),
      { numRuns: 40 },
    );
  });

  test.each(Object.keys(PAYLOADS))('of %s payloads does so too', (kind) => {
    for (let seed = 0; seed < 5; seed++) {
      expectWholeRecordsAtEveryCut(deviceRecords(dice(seed), PAYLOADS[kind], 20));
    }
  });

  test('does so where the cut payload holds later records, or a copy of earlier ones', () => {
    const before = STEADY.slice(0, 20);
    expectWholeRecordsAtEveryCut([...before, record(1, 10.4, logBytes(STEADY.slice(20, 40)))]);
    expectWholeRecordsAtEveryCut([...before, record(1, 10.4, logBytes(before).subarray(7))]);
  });
});

describe('damage', () => {
  const sound = logBytes(STEADY);

  test('is listed with its place and cause', () => {
    const bytes = splice(sound, startOf(50), 400, Buffer.alloc(400, 0xff));
    expect(expectRecords(bytes, without(50, 60))).toMatchObject([
      { offset: startOf(50), length: 400, record: 50, reason: expect.stringContaining('256 MiB') },
    ]);
  });

  test('of a zero-filled tail is no run of empty records', () => {
    expect(expectRecords(Buffer.concat([sound, Buffer.alloc(4096)]), STEADY)).toMatchObject([
      { offset: sound.length, length: 4096, reason: expect.stringContaining('zero') },
    ]);
  });

  test.each([2, 6, 10, 13, 16, 25])('takes a record that is zeroed from its byte %i on', (at) => {
    expectRecords(Buffer.from(sound).fill(0, startOf(190) + at), without(190, 200));
  });

  test('takes a record that lost bytes, and not the records that it then jumps over', () => {
    const long = record(2, 11.01, noise(dice(1), 5000));
    const bytes = logBytes([...STEADY.slice(0, 51), long, ...STEADY.slice(51)]);
    expectRecords(splice(bytes, startOf(51) + 100, 4001), STEADY);
  });

  test.each([3, 1001, 50_000_000, 2 ** 31])('takes only a record whose size became %i', (size) => {
    const bytes = Buffer.from(sound);
    bytes.writeUInt32LE(size, startOf(120) + 4);
    expectRecords(bytes, without(120));
  });

  test('between two records costs neither', () => {
    expectRecords(splice(sound, startOf(70), 0, noise(dice(2), 333)), STEADY);
  });

  test('may be at the first record, or just before the last', () => {
    expectRecords(splice(sound, 7, 20, noise(dice(3), 20)), without(0));
    expectRecords(splice(sound, startOf(198), 20, noise(dice(3), 20)), without(198));
  });

  test('in many places leaves even single records between them', () => {
    const bytes = Buffer.from(sound);
    const isHit = (n) => n > 20 && n % 2 === 0;
    for (let n = 0; n < 200; n++) if (isHit(n)) bytes.fill(0xee, startOf(n), startOf(n) + 30);
    const kept = STEADY.filter((_, n) => !isHit(n));
    expect(expectRecords(bytes, kept)).toHaveLength(89);
  });

  test('is passed where the clock and the ids start anew after it', () => {
    const later = STEADY.map(({ data }, n) => record(900 + (n % 2), n / 7, data));
    const bytes = Buffer.concat([sound, noise(dice(4), 99), ...later.map(recordBytes)]);
    expectRecords(bytes, [...STEADY, ...later]);
  });

  test('is just the second file header where two logs were concatenated', () => {
    const bytes = Buffer.concat([sound, logBytes(STEADY, 'user header')]);
    expect(expectRecords(bytes, [...STEADY, ...STEADY])).toMatchObject([
      { offset: sound.length, length: 22, reason: 'a second file header starts here' },
    ]);
  });

  test.each([16, 23, 50])(
    'to %i bytes of a record that holds a log lets none of it out',
    (length) => {
      const inner = logBytes(
        Array.from({ length: 60 }, (_, n) => record(1 + (n % 3), n / 4, 'inner')),
      );
      const bytes = logBytes([
        ...STEADY.slice(0, 51),
        record(1, 11.01, inner),
        ...STEADY.slice(51),
      ]);
      expectRecords(bytes.fill(0xff, startOf(51), startOf(51) + length), STEADY);
    },
  );
});

describe.each(Object.keys(HARMS))('%s bytes at a random place', (harm) => {
  // Records that a payload holds can be told from the log's own only if their times differ.
  const isAmbiguous = (kind, records) => kind === 'logs' && records[0].time < 10n ** 10n;

  test.each(Object.keys(PAYLOADS))('among %s payloads cost no other record', (kind) => {
    let noticed = 0;
    for (let seed = 0; seed < 60; seed++) {
      const roll = dice(seed);
      const records = deviceRecords(roll, PAYLOADS[kind], 120);
      const { bytes, clear, touched } = harmedLog(roll, records, HARMS[harm]);
      const found = readDamaged(bytes);
      if (found.damage.length === 0 || isAmbiguous(kind, records)) continue;
      noticed++;
      const kept = new Set(found.records.map(textOf));
      expect(
        clear.map(textOf).filter((text) => !kept.has(text)),
        `seed ${seed}`,
      ).toEqual([]);
      // All that may be left besides is the record in which the damage starts, with changed bytes.
      const written = new Set(records.map(textOf));
      const others = found.records.filter((one) => !written.has(textOf(one)));
      const shapeOf = ({ id, data }) => [id, data.length];
      expect(others.map(shapeOf), `seed ${seed}`).toEqual(
        others.length ? [shapeOf(touched[0])] : [],
      );
    }
    expect(noticed).toBeGreaterThan(10);
  });

  test('give the same records when the file is scanned as it grows', () => {
    for (let seed = 0; seed < 12; seed++) {
      const roll = dice(seed);
      const records = deviceRecords(roll, PAYLOADS.fixed, seed % 4 ? 60 : 2500);
      const { bytes } = harmedLog(roll, records, HARMS[harm]);
      let index = EMPTY_INDEX;
      for (let size = 7; size < bytes.length; size += 1 + roll(records.length)) {
        index = scanPart(memorySource(bytes), size, index);
      }
      const [grown, whole] = [readDamaged(bytes, index), readDamaged(bytes)];
      expect(grown.records.map(headOf).join()).toBe(whole.records.map(headOf).join());
      expect(grown.damage.map(({ offset, length }) => [offset, length])).toEqual(
        whole.damage.map(({ offset, length }) => [offset, length]),
      );
    }
  });
});

describe.each([
  ['noise', (length) => noise(dice(5), length)],
  ['zeros', (length) => Buffer.alloc(length)],
  ['one number', (length) => Buffer.alloc(length, Uint8Array.of(0, 0, 2, 0))],
  [
    'small numbers',
    (length) => Buffer.from(new Int32Array(length / 4).map((_, k) => k % 977).buffer),
  ],
])('a file of %s', (_, fill) => {
  const filled = (length) =>
    Buffer.concat([logBytes(STEADY), Buffer.alloc(16, 0xff), fill(length)]);

  test('takes a few reads for each byte at most', () => {
    const bytes = filled(2_000_000);
    let bytesRead = 0;
    const read = (into, position) => {
      bytesRead += into.length;
      return memorySource(bytes).read(into, position);
    };
    scanPart({ read }, bytes.length, EMPTY_INDEX);
    expect(bytesRead).toBeLessThan(8 * bytes.length);
  });

  test('can be cancelled', () => {
    const bytes = filled(4_000_000);
    const positions = [];
    const cancel = (position) => {
      positions.push(position);
      throw new Error('cancelled');
    };
    expect(() => scanPart(memorySource(bytes), bytes.length, EMPTY_INDEX, cancel)).toThrow(
      'cancelled',
    );
    expect(positions[0]).toBeLessThan(bytes.length / 2);
  });
});

test('a chain of file headers is not followed anew from each', () => {
  const readsFor = (length) => {
    const chain = Buffer.alloc(length, recordBytes(record(1, 0.1, 'BINLOG1')));
    const bytes = Buffer.concat([logBytes(STEADY), Buffer.alloc(16, 0xff), chain]);
    let reads = 0;
    const read = (into, position) => (reads++, memorySource(bytes).read(into, position));
    scanPart({ read }, bytes.length, EMPTY_INDEX);
    return reads;
  };
  expect(readsFor(400_000)).toBeLessThan(8 * readsFor(100_000));
});

test('noise gives no record', () => {
  expect(readDamaged(Buffer.concat([logBytes([]), noise(dice(6), 4_000_000)])).records).toEqual([]);
});
