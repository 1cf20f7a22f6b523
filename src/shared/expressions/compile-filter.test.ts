import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openLog } from '../../main/engine/logs/open-log';
import { tempFile } from '../../main/testing/files';
import { ChunkWriter } from '../pip/chunk-writer';
import { PIP } from '../pip/codecs';
import { Decoder } from '../profiles/decoder';
import { parseProfile } from '../profiles/parse-profile';
import { logBytes, record } from '../testing/binlog';
import { byteSearch } from '../binlog/byte-search';
import { checkFilter } from './compile-filter';
import { completeFilter } from './complete-filter';
import { SelectedRecords } from '../filter/selected-records';

const profile = parseProfile(`
messages:
  - id: 1
    name: Pair
    fields:
      - { name: a, type: u8, enum: { 0: off, 1: on, 2: on } }
      - { name: b, type: i8, unit: m }
      - { name: v, type: u8, count: 2 }
  - id: 7
    name: Status
    chunks:
      1: { name: big, type: u64le }
      2: { name: label, type: pistring }
      3: { name: t °C, type: f32le }
      4: { name: at, type: pitime }
`);
const decoder = new Decoder(profile);

const logOf = (records) => openLog([tempFile('a.binlog', logBytes(records))], { cache: false });

function matches(log, where, more = {}) {
  const selected = new SelectedRecords(log, { where, profile, ...more });
  const found = [];
  while (selected.next()) found.push(selected.cursor.n);
  return found;
}

describe('a filter', () => {
  const EPOCH = 1_700_000_000_000_000_000n;
  const status = (big, label) =>
    new ChunkWriter()
      .add(1, PIP.u64, big)
      .add(2, PIP.string, label)
      .add(3, PIP.f32, 0.1)
      .add(4, PIP.time, EPOCH + 1n)
      .toBytes();
  const RECORDS = [
    record(1, 0.5, [0, 0xff, 0x80, 0xde]),
    record(7, 12.5, status(2n ** 63n + 1n, 'a fault')),
    record(1, 0.6, [2, 5]),
    record(7, EPOCH, status(2n ** 63n, 'fine')),
    record(4, EPOCH + 1n, [0xde, 0xde, 0xad]),
  ];

  it.each([
    ['id == 7 && size > 16', [1, 3]],
    ['id in (1, 3..5)', [0, 2, 4]],
    ['data[2] & 0x80 != 0', [0, 4]],
    ['data contains hex"DEAD"', [4]],
    ['data == hex"02 05"', [2]],
    ['Status.label contains "fault"', [1]],
    ["Status.label != 'fine'", [1]],
    ['time >= 12.5', [1, 3, 4]],
    ['time < 600ms or time == 0:12.5', [0, 1]],
    ['1700000000.000000001 == time', [4]],
    ['Status.at > time && n > 1', [3]],
    ['dt == 0.1', [2]],
    ['dt > 100ms', [3]],
    ['Status.big == 9223372036854775809', [1]],
    ['Status.big & 1', [1]],
    ['Status.`t °C` == 0.1', [1, 3]],
    ['Pair.a == "on"', [2]],
    ['Pair.a != "on"', [0]],
    ['Pair.b in (-1..0)', [0]],
    ['Pair.v[0] != 1', [0]],
    ['!(Pair.v[0] == 128)', [1, 2, 3, 4]],
    ['Pair and not error', [0]],
    ['id == 4 || id == 1 && n == 0', [0, 4]],
  ])('%s', (where, expected) => expect(matches(logOf(RECORDS), where)).toEqual(expected));

  it('measures dt from records that the rest of the selection leaves out', () => {
    const records = Array.from({ length: 5000 }, (_, n) => record(n % 4999 ? 2 : 9, n, [1]));
    const log = logOf(records);
    expect(matches(log, 'dt == 4999', { records: [4000, 5000] })).toEqual([4999]);
    expect(matches(log, 'n > 4997 && dt == 1', { from: 4998n * 10n ** 9n })).toEqual([4998]);
  });

  it.each([
    ['id = 7', 4, '= does not belong here.'],
    ['id == ', 7, 'Expected a field or a value, but the filter ends.'],
    ['(id == 1', 9, 'Expected a closing bracket'],
    ['1 < id < 3', 8, 'Expected an operator'],
    ['id == 1 && Pair.c > 0', 12, 'Pair has no field "c".'],
    ['sise > 1', 1, 'Nothing is named sise.'],
    ['size > 3ms', 8, '3ms is not a number.'],
    ['size == "x"', 9, 'Cannot compare a number with text.'],
    ['Pair.a == "of"', 11, 'This enum has no label "of".'],
    ['data contains hex"ABC"', 15, '"ABC" is not hex bytes.'],
    ['time & 1', 1, '& takes whole numbers.'],
    ['process.exit(1)', 13, 'Expected an operator'],
    ['eval(1)', 1, 'There is no function eval.'],
    ['constructor', 1, 'Nothing is named'],
    [`${'('.repeat(33)}id`, 34, 'A filter nests at most 32 deep.'],
    ['id||'.repeat(1025), 4097, 'A filter has at most 4,096 characters.'],
  ])('points at the mistake (%#)', (where, column, fault) => {
    expect(checkFilter(where, decoder).message).toContain(`Filter, column ${column}: ${fault}`);
  });

  it('is either accepted or refused with a column, whatever is typed', () => {
    const pieces =
      'id time dt data Pair .a [0] ( ) ! && & == < in contains , .. 1 -2.5 1e999 0x 5s "x" hex"00"';
    const typed = fc.array(fc.constantFrom(...pieces.split(' '), ' '), { maxLength: 7 });
    fc.assert(
      fc.property(typed, (pieces) => {
        expect(checkFilter(pieces.join(''), decoder)?.at.start ?? 0).toBeGreaterThanOrEqual(0);
      }),
      { numRuns: 2000 },
    );
  });

  it('agrees with a naive evaluator', () => {
    const byte = fc.constantFrom(0, 1, 2, 3, 0xfe);
    const shapes = fc.tuple(
      fc.integer({ min: 1, max: 3 }),
      fc.nat(6),
      fc.array(byte, { maxLength: 5 }),
    );
    const records = fc.sample(shapes, 80).map(([id, halves, data]) => record(id, halves / 2, data));
    const log = logOf(records);
    const seconds = (r) => r && Number(r.time) / 1e9;
    const known = (value) => (Number.isNaN(value) ? undefined : value);
    const integers = {
      id: (r) => r.id,
      size: (r) => r.data.length,
      'data[1]': (r) => r.data[1],
      'Pair.b': (r) => (r.id === 1 ? new Int8Array(r.data)[1] : undefined),
      'Pair.v[1]': (r) => (r.id === 1 ? r.data[3] : undefined),
      ...Object.fromEntries([-2, 0, 1, 2, 3].map((value) => [value, () => value])),
    };
    const integer = fc.constantFrom(...Object.entries(integers));
    const dt = (r) =>
      known(
        seconds(r) - seconds(records.slice(0, records.indexOf(r)).findLast((p) => p.id === r.id)),
      );
    const lifted = (apply, a, b) => (r) =>
      [a(r), b(r)].includes(undefined) ? undefined : apply(a(r), b(r));
    const value = fc.oneof(
      integer,
      fc.constantFrom(['time', seconds], ['dt', dt], ['1.5', () => 1.5]),
      fc
        .tuple(integer, integer)
        .map(([[s, a], [t, b]]) => [`${s} & ${t}`, lifted((x, y) => x & y, a, b)]),
    );
    const comparison = fc.constantFrom(
      ['==', (x, y) => x === y],
      ['!=', (x, y) => x !== y],
      ['<', (x, y) => x < y],
      ['<=', (x, y) => x <= y],
      ['>', (x, y) => x > y],
      ['>=', (x, y) => x >= y],
    );
    const { test } = fc.letrec((tie) => ({
      test: fc.oneof(
        { maxDepth: 4 },
        fc
          .tuple(value, comparison, value)
          .map(([[s, a], [op, f], [t, b]]) => [`${s} ${op} ${t}`, lifted(f, a, b)]),
        value.map(([s, a]) => [`${s} in (0, 2..3)`, (r) => a(r) === 0 || (a(r) >= 2 && a(r) <= 3)]),
        fc
          .array(byte, { minLength: 1, maxLength: 2 })
          .map(Buffer.from)
          .map((b) => [
            `data contains hex"${b.toString('hex')}"`,
            (r) => Buffer.from(r.data).includes(b),
          ]),
        tie('test').map(([s, a]) => [`!(${s})`, (r) => !a(r)]),
        fc
          .tuple(tie('test'), tie('test'))
          .map(([[s, a], [t, b]]) => [`${s} && ${t}`, (r) => a(r) && b(r)]),
        fc
          .tuple(tie('test'), tie('test'))
          .map(([[s, a], [t, b]]) => [`(${s} || ${t})`, (r) => a(r) || b(r)]),
      ),
    }));
    fc.assert(
      fc.property(test, fc.nat(40), ([where, naive], from) => {
        const expected = records.flatMap((r, n) => (n >= from && naive(r) ? [n] : []));
        expect(matches(log, where, { records: [from, Infinity] })).toEqual(expected);
      }),
      { numRuns: 500 },
    );
  });
});

it('byteSearch finds what Buffer does', () => {
  const bits = (maxLength) => fc.uint8Array({ max: 1, maxLength });
  fc.assert(
    fc.property(bits(40), bits(5), (bytes, pattern) => {
      expect(byteSearch(pattern)(bytes, 0, bytes.length)).toBe(Buffer.from(bytes).indexOf(pattern));
    }),
  );
});

describe('completeFilter', () => {
  it.each([
    ['si', ['size', 'sin(']],
    ['1 + Pair.b * unw', ['unwrap(']],
    ['id == 1 && pa', ['Pair.']],
    ['lab', ['Status.label']],
    ['Pair.', ['a', 'b', 'v[0]']],
    ['Status.t', ['`t °C`', 'at']],
    ['Pair.a == "of', ['"off"']],
    ['id', []],
    ['id i', []],
    ['data contains "si', []],
    ['dt > 1s', []],
  ])('after %s offers %j', (typed, expected) => {
    const { choices } = completeFilter(typed, typed.length, decoder);
    expect(choices.map(({ text }) => text).sort()).toEqual([...expected].sort());
  });

  it('replaces the whole name at the caret', () => {
    expect(completeFilter('Status.laxx > 1', 9, decoder)).toMatchObject({ start: 7, end: 11 });
  });
});
