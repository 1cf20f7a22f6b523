import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cancelled } from '../../../shared/errors';
import { noProgress } from '../../../shared/progress';
import { logBytes, record } from '../../../shared/testing/binlog';
import { openLog } from '../../engine/logs/open-log';
import { tempFile, tempFolder } from '../../testing/files';
import { logOf, ODD_RECORDS, recordsIn } from '../../testing/tools';
import { checkLog } from './check-log';
import { cutFiles, cutLog } from './cut-log';
import { mergeLogs } from './merge-logs';
import { expectSame, repairLog } from './repair-log';
import { splitLog } from './split-log';

const RECORDS = Array.from({ length: 40 }, (_, n) =>
  record(1 + (n % 2), 5.1 + n / 4, `n=${n + 10}`),
);
const newOutput = () => ({ file: join(tempFolder(), 'out.binlog') });

describe('cut', () => {
  const cut = (log, selection, rebase = false) =>
    cutLog(log, { selection, rebase, output: newOutput() }, noProgress);

  test('keeps the user header, the times and the selected records', () => {
    const selection = { ids: [[2, 2]], from: 6_000_000_000n, where: 'time < 8' };
    const { file } = cut(logOf(RECORDS, 'header'), selection);
    const expected = RECORDS.filter(({ id, time }) => id === 2 && time >= 6e9 && time < 8e9);
    expect(readFileSync(file)).toEqual(logBytes(expected, 'header'));
  });

  test('takes the same records of a range, whether it can copy them in bulk or not', () => {
    const backward = RECORDS.toSpliced(20, 0, record(1, 6, 'back'));
    const damaged = tempFile('bad.binlog', logBytes(RECORDS).fill(0xff, 207, 247));
    const twoParts = [logOf(RECORDS), logOf(RECORDS)].flatMap(({ files }) => files);
    const logs = [logOf(RECORDS), logOf(backward), openLog(damaged), openLog(twoParts)];
    const time = fc.bigInt(0n, 31_000_000_000n);
    const bounds = { from: time, to: time, records: fc.tuple(fc.nat(50), fc.nat(90)) };
    fc.assert(
      fc.property(
        fc.constantFrom(...logs),
        fc.record(bounds, { requiredKeys: [] }),
        (log, range) => {
          const { from = 0n, to = 2n ** 60n, records: [first, end] = [0, 99] } = range;
          const expected = [...log]
            .slice(first, end)
            .filter(({ time }) => time >= from && time < to);
          const { file, records, bytes } = cut(log, range);
          expect(readFileSync(file)).toEqual(logBytes(expected));
          const unopened = { paths: log.files, selection: range, output: newOutput() };
          expect(readFileSync(cutFiles(unopened, noProgress).file)).toEqual(logBytes(expected));
          expect([records, bytes]).toEqual([expected.length, statSync(file).size]);
        },
      ),
    );
  });

  test('of a file that has no index takes records of any size, and warns of a cut end', () => {
    const sizes = [5, 20_000, 1, 700_000, 600_000, 9, 9];
    const records = sizes.map((size, n) => record(1 + (n % 3), n, Buffer.alloc(size, n)));
    const expected = logBytes(
      records.filter(({ id }) => id < 3),
      'header',
    );
    for (const tail of [[], [1, 2, 3]]) {
      const file = tempFile(
        'a.binlog',
        Buffer.concat([logBytes(records, 'header'), Buffer.from(tail)]),
      );
      const options = { paths: [file], selection: { ids: [[1, 2]] }, output: newOutput() };
      const outcome = cutFiles(options, noProgress);
      expect(readFileSync(outcome.file).equals(expected)).toBe(true);
      expect([outcome.records, outcome.warnings.length]).toEqual([5, Math.sign(tail.length)]);
    }
  });

  test('counts time from the first record on request', () => {
    const { file } = cut(logOf(RECORDS), { records: [3, 6] }, true);
    expect(recordsIn(file).map(({ time }) => time)).toEqual([0n, 250_000_000n, 500_000_000n]);
  });

  test('copies records that we would not create', () => {
    expect(recordsIn(cut(logOf(ODD_RECORDS), {}).file)).toEqual(ODD_RECORDS);
  });

  test('warns of an empty selection', () => {
    expect(cut(logOf(RECORDS), { ids: [[9, 9]] }).warnings).toEqual([expect.stringMatching(/^No/)]);
  });
});

describe('split', () => {
  const split = (log, limits, options = {}) =>
    splitLog(
      log,
      { selection: {}, limits, dir: join(tempFolder(), 'parts'), ...options },
      noProgress,
    );
  const joined = (dir) =>
    readFileSync(cutFiles({ paths: [dir], selection: {}, output: newOutput() }, noProgress).file);

  test('and join give the same bytes back', () => {
    const limits = fc.oneof(
      fc.record({ size: fc.integer({ min: 1, max: 200 }) }),
      fc.record({ count: fc.integer({ min: 1, max: 5 }) }),
      fc.record({ time: fc.bigInt(1n, 9_000_000_000n) }),
    );
    const times = fc.array(fc.bigInt(-5_000_000_000n, 60_000_000_000n), { minLength: 1 });
    const start = fc.constantFrom(0n, 1_700_000_000_000_000_000n);
    fc.assert(
      fc.property(times, start, fc.boolean(), limits, (times, start, hasHeader, limits) => {
        const records = times.map((time, n) => record(n + 1, start + time, 'x'.repeat(n)));
        const header = hasHeader ? 'header' : undefined;
        expect(joined(split(logOf(records, header), limits).file)).toEqual(
          logBytes(records, header),
        );
      }),
      { numRuns: 50 },
    );
  });

  test('keeps to its limit, and names each part for its moment', () => {
    const log = openLog(tempFile('rover_2026_12_20__05_00_00.binlog', logBytes(RECORDS)));
    const { file: dir, parts } = split(log, { size: 7 + 16 * 20 });
    expect(parts).toBe(3);
    expect(readdirSync(dir).map((name) => [name, statSync(join(dir, name)).size])).toEqual([
      ['rover_2026_12_20__05_00_00.binlog', 327],
      ['rover_2026_12_20__05_00_08.binlog', 327],
      ['rover_2026_12_20__05_00_12.binlog', 167],
    ]);
  });

  test('replaces an earlier split only when forced, and then all of it', () => {
    const log = logOf(RECORDS);
    const { file: dir } = split(log, { count: 2 });
    expect(() => split(log, { count: 30 }, { dir })).toThrow('exists already');
    split(log, { count: 30 }, { dir, force: true });
    expect(readdirSync(dir)).toHaveLength(2);
    expect(joined(dir)).toEqual(logBytes(RECORDS));
  });

  test('never replaces its input, and leaves other recordings alone', () => {
    const file = tempFile('rover_2026_12_20__05_00_00.binlog', logBytes(RECORDS));
    const options = { dir: dirname(file), force: true };
    expect(() => split(openLog(file), { count: 9 }, options)).toThrow('also an input');
    const other = tempFile('rover_2026_12_21__05_00_00.binlog', logBytes(RECORDS));
    const { warnings } = split(openLog(file), { count: 9 }, { dir: dirname(other), force: true });
    expect(warnings).toEqual([expect.stringContaining('1 other log')]);
    expect(recordsIn(other)).toEqual(RECORDS);
  });
});

describe('merge', () => {
  const merge = (...inputs) => mergeLogs(inputs, newOutput(), noProgress);

  test('is a stable sort by shifted time', () => {
    const input = fc.record({
      times: fc.array(fc.bigInt(0n, 6n)).map((times) => times.sort()),
      shift: fc.bigInt(-3n, 3n),
    });
    const half = 500_000_000n;
    fc.assert(
      fc.property(fc.array(input, { minLength: 1, maxLength: 7 }), (inputs) => {
        const recordsOf = (times, id, shift) =>
          times.map((time, n) => record(id, (time + shift) * half, [n]));
        const { file } = merge(
          ...inputs.map(({ times, shift }, k) => ({
            parts: logOf(recordsOf(times, 1, 0n)).parts,
            shift: shift * half,
            idOffset: k,
          })),
        );
        const all = inputs.flatMap(({ times, shift }, k) => recordsOf(times, 1 + k, shift));
        expect(recordsIn(file)).toEqual(all.sort((a, b) => Number(a.time - b.time)));
      }),
      { numRuns: 40 },
    );
  });

  test('warns of shared ids, a lost user header and backward times', () => {
    const { warnings } = merge(logOf(RECORDS, 'one'), logOf(RECORDS.toReversed(), 'two'));
    expect(warnings).toEqual(
      ['common (1, 2)', 'user header', 'steps back'].map((text) => expect.stringContaining(text)),
    );
  });

  test.each([-1, 2 ** 31 - 2])('refuses the id offset %i', (idOffset) => {
    expect(() => merge({ parts: logOf(RECORDS).parts, idOffset })).toThrow('turns id');
  });
});

describe('check and repair', () => {
  const damaged = () => tempFile('bad.binlog', logBytes(RECORDS, 'user').fill(0xff, 215, 255));
  const repair = (file) =>
    repairLog({ paths: [file], time: 'auto', output: newOutput() }, noProgress);

  test('check lists damage, and files that are no logs', () => {
    const file = damaged();
    writeFileSync(join(dirname(file), 'zeros.binlog'), Buffer.alloc(99));
    expect(checkLog([dirname(file)], 'auto', noProgress)).toMatchObject({
      records: 38,
      damage: [{ file, offset: 215, length: 40, record: 10 }],
      unreadable: [expect.stringContaining('zeros.binlog')],
    });
  });

  test('repair keeps the records on both sides of the damage', () => {
    const { file, notes } = repair(damaged());
    expect(readFileSync(file)).toEqual(logBytes(RECORDS.toSpliced(10, 2), 'user'));
    expect(notes[0]).toBe('Left out 40 bytes in 1 place.');
  });

  test('repair saves a log whose file header is destroyed, but makes none of a stranger', () => {
    const { file } = repair(tempFile('a.binlog', logBytes(RECORDS).fill(0, 0, 47)));
    expect(recordsIn(file)).toEqual(RECORDS.slice(2));
    expect(() => repair(tempFile('b.binlog', 'Some text. '.repeat(99)))).toThrow('not a PIP log');
  });

  test('repair fails where nothing can be saved', () => {
    const file = tempFile('a.binlog', Buffer.concat([logBytes([]), Buffer.alloc(99)]));
    expect(() => repair(file)).toThrow('No record');
  });

  test('the read-back notices a changed, a missing and a cut record', () => {
    const check = (bytes) => () =>
      expectSame(logOf(RECORDS), openLog(tempFile('copy.binlog', bytes)), noProgress);
    expect(check(logBytes(RECORDS).fill(0, 24, 25))).toThrow('record 0 differs');
    expect(check(logBytes(RECORDS.slice(1)))).toThrow('39 records');
    expect(check(logBytes(RECORDS).subarray(0, -1))).toThrow('the file ends');
  });
});

test.each([
  ['cut', (log, output, stop) => cutLog(log, { selection: {}, output }, stop)],
  ['first cut', (log, output, stop) => cutFiles({ paths: log.files, selection: {}, output }, stop)],
  ['merge', (log, output, stop) => mergeLogs([log, log], output, stop)],
  ['repair', (log, output, stop) => repairLog({ paths: log.files, time: 'auto', output }, stop)],
  [
    'split',
    (log, { file }, stop) =>
      splitLog(log, { selection: {}, limits: { count: 2 }, dir: dirname(file) }, stop),
  ],
])('a cancelled %s leaves nothing behind', (_, run) => {
  const log = logOf(Array.from({ length: 6 }, (_, n) => record(1, n, Buffer.alloc(2 ** 20, 1))));
  const folder = join(tempFolder(), 'out');
  mkdirSync(folder);
  const stop = () => {
    if (readdirSync(folder).length > 0) throw cancelled();
  };
  expect(() => run(log, { file: join(folder, 'out.binlog') }, stop)).toThrow('Cancelled');
  expect(readdirSync(folder)).toEqual([]);
});
