import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { openLog } from '../../main/engine/logs/open-log';
import { tempFile } from '../../main/testing/files';
import { SelectedRecords } from '../filter/selected-records';
import { SeriesPoints } from '../filter/series-points';
import { Decoder } from '../profiles/decoder';
import { parseProfile } from '../profiles/parse-profile';
import { logBytes, record } from '../testing/binlog';
import { checkFormula, CompiledFormula } from './compiled-formula';

const profile = parseProfile(`
messages:
  - { id: 1, name: A, fields: [{ name: s, type: u8 }, { name: x, type: i8, unit: m }] }
  - { id: 2, name: B, fields: [{ name: s, type: u8 }, { name: x, type: i8 }] }
  - { id: 3, name: F, fields: [{ name: v, type: f64le }] }
  - { id: 4, name: T, fields: [{ name: text, type: text }] }
formulas:
  - { name: gap, of: A.x - B.x, unit: mm }
  - { name: twice gap, of: 2 * gap }
  - { name: loop, of: 1 + loop }
  - { name: open, of: 1) + (2 }
${Array.from({ length: 20 }, (_, k) => `  - { name: b${k}, of: b${k + 1} + b${k + 1} }`).join('\n')}
`);
const decoder = new Decoder(profile);
const logOf = (records) => openLog([tempFile('a.binlog', logBytes(records))], { cache: false });
const floats = (...points) =>
  logOf(points.map(([time, v]) => record(3, time, new Uint8Array(Float64Array.of(v).buffer))));

function pointsOf(log, text, selection = {}) {
  const points = new SeriesPoints(log, [text], { profile, ...selection });
  const found = {};
  while (points.next()) found[points.cursor.n] = points.formulas[0].number + 0;
  return found;
}

function matches(log, where, more = {}) {
  const selected = new SelectedRecords(log, { where, profile, ...more });
  const found = [];
  while (selected.next()) found.push(selected.cursor.n);
  return found;
}

describe('a formula', () => {
  const RECORDS = [
    record(1, 0, [1, 10]),
    record(2, 1, [0, 3]),
    record(1, 1, [2, 20]),
    record(4, 1.5, Buffer.from('armed')),
    record(1, 3, [1, 16]),
    record(2, 4, [1, 30]),
    record(2, 4, [1]),
    record(1, 5, [2, 24]),
  ];

  it.each([
    ['A.x - B.x', { 2: 17, 4: 13, 7: -6 }],
    ['B.x-A.x', { 1: -7, 5: 14 }],
    ['`twice gap`', { 2: 34, 4: 26, 7: -12 }],
    ['A.x > B.x', { 2: 1, 4: 1, 7: 0 }],
    ['A.x > 12 && A.s == 1', { 0: 0, 2: 0, 4: 1, 7: 0 }],
    ['-B.x * 2 + 7 % 4 - -1', { 1: -2, 5: -56 }],
    ['A.x where A.s == 2', { 2: 20, 7: 24 }],
    ['A.x where B.s == 1', { 7: 24 }],
    ['A.x WHERE T.text == "armed"', { 4: 16, 7: 24 }],
    ['(A.x where A.s == 2) - (A.x where A.s == 1)', { 2: 10, 7: 8 }],
    ['size where id == 2', { 1: 2, 5: 2, 6: 1 }],
    ['diff(A.x)', { 2: 10, 4: -4, 7: 8 }],
    ['diff(A.x where A.s == 1)', { 4: 6 }],
    ['deriv(A.x)', { 2: 10, 4: -2, 7: 4 }],
    ['diff(A.x) / diff(time)', { 2: 10, 4: -2, 7: 4 }],
    ['A.x + diff(B.x)', { 7: 51 }],
    ['integral(A.x)', { 0: 0, 2: 15, 4: 51, 7: 91 }],
    ['mean(A.x, 3s)', { 0: 10, 2: 15, 4: 18, 7: 20 }],
    ['max(B.x, 4, A.x) + round(-2.5) + floor(pi)', { 1: 10, 5: 30 }],
    ['deg(atan2(B.x, B.x)) + hypot(3, 4) + pow(A.x, 0) + log(exp(1))', { 1: 52, 5: 52 }],
    ['pow(B.x, 0) + time - 500ms', { 1: 1.5, 5: 4.5 }],
  ])('%s', (text, expected) => expect(pointsOf(logOf(RECORDS), text)).toEqual(expected));

  it.each([
    ['A.x > B.x', [2, 4]],
    ['!(A.x > B.x)', [0, 1, 3, 5, 6, 7]],
    ['A.x > 0 && B.x > 0', []],
    ['A.x > 20 || B.x > A.x', [5, 7]],
    ['diff(A.x) in (-5..-1, 8)', [4, 7]],
    ['gap < 0', [7]],
    ['(A.x > 12) == 0 && id != 2', [0, 3]],
    ['A.x + 1 & 4', [2]],
  ])('as the filter %s', (where, expected) =>
    expect(matches(logOf(RECORDS), where)).toEqual(expected),
  );

  it('keeps NaN and a glitch from spoiling later points', () => {
    const log = floats([0, 1], [1, NaN], [2, 3e38], [3, 0.25], [4, 0.5], [5, 1]);
    expect(pointsOf(log, 'mean(F.v, 2s)')).toEqual({
      0: 1,
      1: NaN,
      2: 3e38,
      3: 1.5e38,
      4: 0.375,
      5: 0.75,
    });
  });

  it('unwraps angles, and starts a mean anew when the clock is set back', () => {
    const log = floats([10, 3], [11, -3], [11, -2], [0, 3]);
    const turned = (x) => x + 2 * Math.PI;
    expect(pointsOf(log, 'unwrap(F.v)')).toEqual({ 0: 3, 1: turned(-3), 2: turned(-2), 3: 3 });
    expect(pointsOf(log, 'mean(F.v, 5)')[3]).toBe(3);
    expect(pointsOf(log, 'deriv(F.v)')).toEqual({ 1: -6 });
  });

  it.each([
    ['gap', 'mm'],
    ['abs(A.x - 1)', 'm'],
    ['deriv(A.x)', 'm/s'],
    ['A.x * A.x', undefined],
  ])('gives %s its unit', (text, unit) =>
    expect(new CompiledFormula(text, decoder).unit).toBe(unit),
  );

  it.each([
    ['A.x ^ 2', 5, '^ does not belong here.'],
    ['1 + sine(A.x)', 5, 'There is no function sine.'],
    ['atan2(A.x)', 1, 'atan2 is written atan2(y, x).'],
    ['mean(A.x)', 1, 'mean is written mean(x, 2s)'],
    ['mean(mean(mean(mean(n,1),1),1),1)', 16, 'mean nests at most 3 deep.'],
    ['A.x + T.text', 1, '+ takes numbers, not text.'],
    ['diff(data)', 6, 'diff takes numbers, not bytes.'],
    ['A.x - B.y', 7, 'B has no field "y".'],
    ['2 * loop', 5, 'The formula loop is defined by itself.'],
    ['open', 1, 'In the formula open: Expected an operator'],
    ['b0', 1, 'With its formulas written out, this is too long.'],
  ])('points at the mistake in %s', (text, column, fault) => {
    expect(checkFormula(text, decoder).message).toContain(`column ${column}: ${fault}`);
  });

  it('carries on from checkpoints with the same results', () => {
    const log = logOf(
      Array.from({ length: 40_000 }, (_, n) =>
        n === 5 ? record(4, 0, [0x61]) : record(1 + (n % 2), n / 1000, [1, (n * n) % 101]),
      ),
    );
    const where = 'mean(diff(A.x - B.x), 7s) + integral(A.x) % 2 > 1 where T.text == "a"';
    const checkpoints = [];
    const whole = matches(log, where, { checkpoints });
    expect(checkpoints.map(({ n }) => n)).toEqual([0, 16_384, 32_768]);
    const later = whole.filter((n) => n >= 35_000);
    expect(later.length).toBeGreaterThan(500);
    expect(
      matches(log, where, { checkpoints: checkpoints.slice(-1), records: [35_000, Infinity] }),
    ).toEqual(later);
  });
});

it('formulas agree with a naive evaluator, on a log and on a stream', () => {
  const shapes = fc.tuple(
    fc.integer({ min: 1, max: 2 }),
    fc.nat(2),
    fc.array(fc.nat(3), { minLength: 1, maxLength: 3 }),
  );
  let time = 0;
  const records = fc
    .sample(shapes, 40)
    .map(([id, halves, data]) => record(id, (time += halves / 2), data));
  const log = logOf(records);
  const seconds = (n) => Number(records[n].time) / 1e9;
  const latest = (points, n) => points.slice(0, n + 1).findLast((value) => value !== undefined);

  // A term gives its value at record n, in a formula of this id of which it is the first part or not.
  const seriesOf = (term) =>
    records.map(({ id }, n) => (id === term.id ? term.at(n, id, true) : undefined));
  const ofPoints = (text, id, points, isNarrowed) => ({
    text,
    id,
    isNarrowed,
    at: (n, anchor, isFirst) =>
      anchor === id && (isFirst || !isNarrowed) ? points[n] : latest(points, n),
  });
  const field = fc.tuple(fc.constantFrom(1, 2), fc.nat(1)).map(([id, k]) =>
    ofPoints(
      `${'AB'[id - 1]}.${'sx'[k]}`,
      id,
      records.map((r) => (r.id === id ? r.data[k] : undefined)),
    ),
  );
  const joined = ([a, [spell, apply], b]) => ({
    text: spell(a.text, b.text),
    id: a.id,
    isNarrowed: a.isNarrowed || b.isNarrowed,
    at(n, anchor, isFirst) {
      const [x, y] = [a.at(n, anchor, isFirst), b.at(n, anchor, false)];
      return x === undefined || y === undefined ? undefined : apply(x, y);
    },
  });
  const along = ([[spell, apply], term]) => {
    const before = [];
    const points = seriesOf(term).map((value, n) => {
      if (value === undefined) return undefined;
      before.push([seconds(n), value]);
      return apply(before);
    });
    return ofPoints(spell(term.text), term.id, points, term.isNarrowed);
  };
  const narrowed = ([term, test]) => {
    const points = seriesOf(term).map((value, n) =>
      test.at(n, term.id, false) > 1 ? value : undefined,
    );
    return ofPoints(`(${term.text} where ${test.text} > 1)`, term.id, points, true);
  };
  const sum = (values) => values.reduce((a, b) => a + b, 0);
  const operator = fc.constantFrom(
    [(a, b) => `(${a} + ${b})`, (x, y) => x + y],
    [(a, b) => `(${a} - ${b})`, (x, y) => x - y],
    [(a, b) => `${a} * ${b}`, (x, y) => x * y],
    [(a, b) => `min(${a}, ${b})`, Math.min],
  );
  const step = (all, apply) =>
    all.length > 1
      ? apply(all.at(-1)[1] - all.at(-2)[1], all.at(-1)[0] - all.at(-2)[0])
      : undefined;
  const exact = fc.constantFrom(
    [(x) => `diff(${x})`, (all) => step(all, (rise) => rise)],
    [
      (x) => `integral(${x})`,
      (all) => sum(all.slice(1).map(([t, v], k) => ((v + all[k][1]) / 2) * (t - all[k][0]))),
    ],
  );
  const rounding = fc.constantFrom(
    [(x) => `deriv(${x})`, (all) => step(all, (rise, run) => (run ? rise / run : undefined))],
    [
      (x) => `mean(${x}, 2s)`,
      (all) => {
        const values = all.filter(([t]) => t > all.at(-1)[0] - 2).map(([, v]) => v);
        return sum(values) / values.length;
      },
    ],
  );
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      field,
      fc.tuple(tie('term'), operator, tie('term')).map(joined),
      fc.tuple(fc.oneof(exact, rounding), tie('term')).map(along),
      fc.tuple(tie('term'), fc.oneof(field, fc.tuple(exact, field).map(along))).map(narrowed),
    ),
  }));

  fc.assert(
    fc.property(term, fc.nat(20), (term, from) => {
      const expected = seriesOf(term).map((value) =>
        value === undefined ? value : expect.closeTo(value, 6),
      );
      const points = pointsOf(log, term.text, { records: [from, Infinity] });
      expect(records.map((_, n) => points[n]).slice(from), term.text).toEqual(expected.slice(from));
      const live = new CompiledFormula(term.text, decoder);
      expect(records.map((_, n) => (live.take(log.at(n)) ? live.number : undefined))).toEqual(
        expected,
      );
    }),
    { numRuns: 600 },
  );
});
