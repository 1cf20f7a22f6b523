import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Decoder } from '../profiles/decoder';
import { record } from '../testing/binlog';
import { doubles, meteredLog } from '../testing/metered-log';
import { fromSeconds, toSeconds } from '../time';
import { CompiledFormula } from '../expressions/compiled-formula';
import { DifferenceSampler } from './difference-sampler';
import { closeDips } from './envelope';
import { pathPoints } from './path';
import { Sampler } from './sampler';
import { SeriesReader } from './series-reader';
import { statisticsOf } from './statistics';
import { summarize, Summarizer } from './summarize';
import { emptySummary } from './summary';
import { tracePoints } from './trace';

const fields = ['x', 'y'].map((name) => ({ name, type: 'f64le' }));
const decoder = new Decoder({
  name: 'test',
  body: [],
  messages: [
    { id: [1], name: 'M', fields },
    { id: [2], name: 'N', fields },
  ],
});
const [X, Y] = [{ field: 'M.x' }, { field: 'M.y' }];

/** Summarises in stretches of `step` records, each by a summarizer that starts from a copy of the last. */
function readerOf(log, series = { source: X }, { leafBytes = undefined, step = log.records } = {}) {
  const samplerOf = () =>
    series.minus
      ? new DifferenceSampler(series, decoder, log, series.minus)
      : new Sampler(series, decoder, log);
  let summary = emptySummary(Math.floor(toSeconds(log.start)));
  for (let from = 0; from < log.records; from += step) {
    const to = Math.min(from + step, log.records);
    const summarizer = new Summarizer(samplerOf(), summary, log, leafBytes);
    summarize(log, [from, to], [summarizer]);
    summary = structuredClone(summarizer.snapshot(to));
  }
  return new SeriesReader(summary, samplerOf(), log.cursor());
}

const view = (from, to, columns = 100) => ({
  from: fromSeconds(from),
  to: fromSeconds(to),
  columns,
});
const logOf = (points) =>
  meteredLog(points.map(([time, ...values]) => record(1, time, doubles(...values))));
const valuesOf = (points) => points.map(([, value]) => value);
const range = (length) => Array.from({ length }, (_, k) => k);

/** Records of two ids, whose times repeat and go back, and whose values may be missing. */
const anyRecords = fc
  .array(
    fc.tuple(
      fc.constantFrom(1, 1, 1, 2),
      fc.oneof(
        { weight: 9, arbitrary: fc.nat(3) },
        { weight: 1, arbitrary: fc.integer({ min: -40, max: 40 }) },
      ),
      fc.oneof(
        { weight: 9, arbitrary: fc.integer({ min: -999, max: 999 }) },
        { weight: 1, arbitrary: fc.constantFrom(NaN, Infinity) },
      ),
    ),
    { minLength: 1, maxLength: 400, size: 'max' },
  )
  .map((rows) => {
    let eighths = 16_000;
    return rows.map(([id, step, value], n) => ({ n, id, time: (eighths += step) / 8, value }));
  });
const anyBuild = fc.record({
  leafBytes: fc.constantFrom(1, 300, 2000),
  step: fc.integer({ min: 20, max: 400 }),
});
const anySpan = fc.tuple(fc.integer({ min: 1990, max: 2050 }), fc.integer({ min: 1, max: 80 }));

function built(rows, build, source = X) {
  const records = rows.map(({ id, time, value }) => record(id, time, doubles(value)));
  const log = meteredLog(records.slice(0, 30), records.slice(30));
  return readerOf(log, { source }, build);
}

describe('whatever the order of times and the size of leaves', () => {
  it('a trace holds real points in order of time, and the extremes of its view', () => {
    fc.assert(
      fc.property(anyRecords, anyBuild, anySpan, (rows, build, [from, length]) => {
        const points = tracePoints(built(rows, build), view(from, from + length, 16));
        const drawn = points.filter(([, value]) => !Number.isNaN(value));
        for (const [time, value, n] of drawn)
          expect(rows[n]).toEqual({ n, id: 1, time: from + time, value });
        expect(points.map(([time]) => time)).toEqual(
          points.map(([time]) => time).sort((a, b) => a - b),
        );
        const inView = rows
          .filter(
            ({ id, time, value }) =>
              id === 1 && time >= from && time <= from + length && Number.isFinite(value),
          )
          .map(({ value }) => value);
        expect(Math.max(...valuesOf(drawn))).toBeGreaterThanOrEqual(Math.max(...inView));
        expect(Math.min(...valuesOf(drawn))).toBeLessThanOrEqual(Math.min(...inView));
      }),
    );
  });

  it('statistics are those of every point in the range', () => {
    fc.assert(
      fc.property(anyRecords, anyBuild, anySpan, (rows, build, [from, length]) => {
        const found = statisticsOf(built(rows, build), view(from, from + length));
        const values = rows
          .filter(
            ({ id, time, value }) =>
              id === 1 && time >= from && time < from + length && Number.isFinite(value),
          )
          .map(({ value }) => value);
        if (values.length === 0) return void expect(found).toBeUndefined();
        const meanOf = (all) => all.reduce((sum, value) => sum + value, 0) / all.length;
        const mean = meanOf(values);
        expect(found).toMatchObject({
          count: values.length,
          least: { value: Math.min(...values), time: fromSeconds(rows[found.least.tag].time) },
          greatest: { value: Math.max(...values) },
          mean: expect.closeTo(mean, 8),
          deviation: expect.closeTo(
            Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2))),
            8,
          ),
        });
      }),
    );
  });

  it('a reading is that of the latest record, also for an interval', () => {
    fc.assert(
      fc.property(anyRecords, anyBuild, fc.nat(400), (rows, build, n) => {
        const [last, before] = rows.filter((row) => row.id === 1 && row.n <= n).reverse();
        expect(built(rows, build).readingAt(n)?.text).toBe(last && String(last.value));
        const interval = built(rows, build, { id: 1, measure: 'interval' }).readingAt(n);
        expect(interval?.value).toBe(before && 1000 * (last.time - before.time));
      }),
    );
  });
});

describe('a long series', () => {
  const SPIKE = 123_457;
  const log = logOf(
    range(400_000).map((k) => [k / 1000, k === SPIKE ? 50 : Math.sin(k / 50), Math.cos(k / 50)]),
  );
  const reader = readerOf(log);

  it('shows its spike at every zoom, in a few points for each column', () => {
    for (let reach = 400; reach > 1e-6; reach /= 2.3) {
      const points = tracePoints(reader, view(SPIKE / 1000 - reach, SPIKE / 1000 + reach / 3));
      expect(points).toContainEqual([expect.closeTo(reach, 8), 50, SPIKE]);
      expect(points.length).toBeLessThanOrEqual(402);
      expect(valuesOf(points)).not.toContain(NaN);
    }
  });

  it('is whole in a summary of several pages', () => {
    const paged = readerOf(log, { source: X }, { leafBytes: 800, step: 150_000 });
    expect(paged.summary.levels[0].length).toBeGreaterThan(2);
    expect(statisticsOf(paged, view(100, 390))).toMatchObject({
      count: 290_000,
      greatest: { tag: SPIKE },
    });
    expect(paged.readingAt(399_000).value).toBe(Math.sin(399_000 / 50));
  });

  it('reads nothing for the whole, and little for a close view', () => {
    const cost = (from, to) => {
      log.bytesRead = 0;
      tracePoints(
        new SeriesReader(reader.summary, new Sampler({ source: X }, decoder), log.cursor()),
        view(from, to),
      );
      return log.bytesRead;
    };
    expect(cost(0, 400)).toBe(0);
    expect(cost(300, 301)).toBeLessThan(log.bytes / 50);
  });

  it('reaches out to the points beyond both edges', () => {
    const times = tracePoints(reader, view(1.0002, 1.0004)).map(([time]) => time);
    expect(times).toEqual([expect.closeTo(-0.0002, 9), expect.closeTo(0.0008, 9)]);
  });

  it('as a path has only pairs that were recorded, the spike among them', () => {
    const [x, y] = [readerOf(log, { source: X, mate: Y }), readerOf(log, { source: Y, mate: X })];
    const points = pathPoints(x, y, view(0, 400));
    const strays = points.filter(([, y, x]) => Math.abs(Math.hypot(x, y) - 1) > 1e-9);
    expect(strays).toEqual([[SPIKE / 1000, Math.cos(SPIKE / 50), 50]]);
  });
});

it('leaves a gap where records or their field are missing, but not between bursts', () => {
  const steady = range(60).map((k) => [k < 40 ? k : k + 20, k === 10 ? NaN : 1]);
  const breaks = (log) =>
    tracePoints(readerOf(log), view(0, 100, 1000)).filter(([, value]) => Number.isNaN(value));
  expect(breaks(logOf(steady)).map(([time]) => time)).toEqual([10, 39]);
  expect(breaks(logOf(range(500).map((k) => [Math.floor(k / 5) + (k % 5) / 1000, 1])))).toEqual([]);
});

it('tells apart epoch times a nanosecond from each other', () => {
  const start = 1_800_000_000_000_000_000n;
  const log = logOf(range(3).map((k) => [start + BigInt(k), k]));
  expect(
    valuesOf(tracePoints(readerOf(log), { from: start, to: start + 10n, columns: 100 })),
  ).toEqual([0, 1, 2]);
});

it('gives the rate of records that arrive together', () => {
  const log = logOf(range(2000).map((k) => [Math.floor(k / 20) / 8, 0]));
  const rate = readerOf(
    log,
    { source: { id: 1, measure: 'rate' } },
    { leafBytes: 9000, step: 333 },
  );
  expect(new Set(valuesOf(tracePoints(rate, view(0, 13))))).toEqual(new Set([160]));
});

it('takes a formula up at any leaf with the values of one pass over the log', () => {
  const formulas = fc.constantFrom(
    'M.x - N.x',
    'integral(M.x)',
    'mean(M.x, 2s) where N.x > 0',
    'deriv(diff(N.x)) + dt',
  );
  fc.assert(
    fc.property(anyRecords, anyBuild, formulas, fc.nat(400), (rows, build, field, n) => {
      const log = meteredLog(rows.map(({ id, time, value }) => record(id, time, doubles(value))));
      const formula = new CompiledFormula(field, decoder, log);
      const points = [];
      for (const cursor = log.cursor(); cursor.next();) {
        if (!formula.take(cursor)) continue;
        points.push({
          record: cursor.n,
          value: Number.isFinite(formula.number) ? formula.number : NaN,
        });
      }
      const reader = readerOf(log, { source: { field } }, build);
      expect(reader.readingAt(n) ?? {}).toMatchObject(
        points.findLast(({ record }) => record <= n) ?? {},
      );
      for (const [, value, tag] of tracePoints(reader, view(1990, 2100))) {
        if (!Number.isNaN(value)) expect(points).toContainEqual({ record: tag, value });
      }
    }),
  );
});

it('keeps the spike of a formula at every zoom', () => {
  const log = logOf(range(100_000).map((k) => [k / 1000, k < 61_234 ? k : k + 40]));
  const reader = readerOf(log, { source: { field: 'diff(M.x)' } });
  for (let reach = 100; reach > 1e-4; reach /= 5) {
    expect(Math.max(...valuesOf(tracePoints(reader, view(61.234 - reach, 61.234 + reach))))).toBe(
      41,
    );
  }
});

it('breaks the line of a field where a record of its series lacks it', () => {
  const log = logOf([
    [0, 1, 5],
    [1, 1],
    [2, 2],
    [3, 1, 6],
  ]);
  const reader = readerOf(log, { source: { field: 'M.y', where: 'M.x == 1' } });
  expect(valuesOf(tracePoints(reader, view(0, 4)))).toEqual([5, NaN, 6]);
  expect(reader.readingAt(2)).toMatchObject({ record: 1, text: '' });
});

describe('a path', () => {
  const pathOf = (log, x, y, leafBytes?) =>
    pathPoints(
      readerOf(log, { source: x, mate: y }, { leafBytes }),
      readerOf(log, { source: y, mate: x }, { leafBytes }),
      view(0, 10, 1024),
    ).map(([, y, x]) => [x, y]);

  it.each([300, 40_000])('of %i records that share their time keeps their order', (count) => {
    const path = pathOf(logOf(range(count).map((k) => [1, Math.sin(k), k])), X, Y, 500);
    expect(path.length).toBeGreaterThanOrEqual(Math.min(count, 2000));
    expect(path.every(([x, y], k) => x === Math.sin(y) && (k === 0 || y > path[k - 1][1]))).toBe(
      true,
    );
  });

  it('of two messages has a point at each of either, with the latest of the other', () => {
    const log = meteredLog([1, 2, 2, 1].map((id, k) => record(id, k, doubles(k))));
    expect(pathOf(log, X, { field: 'N.x * 10' })).toEqual([
      [0, 10],
      [0, 20],
      [3, 20],
    ]);
  });
});

it('subtracts another run on the line between its points, and nowhere beyond them', () => {
  const log = logOf(range(2000).map((k) => [k, 3 * k]));
  const other = logOf(range(200).map((k) => [4 * k, 4 * k]));
  const minus = { log: other, offset: fromSeconds(100.5) };
  const reader = readerOf(log, { source: X, minus }, { leafBytes: 900, step: 333 });
  for (const k of [896, 101, 500, 333]) expect(reader.readingAt(k).value).toBe(2 * k + 100.5);
  expect(statisticsOf(reader, view(0, 2000))).toMatchObject({ count: 796, least: { tag: 101 } });
});

it('fills the stripes of a dense signal, and neither widens a spike nor bridges a gap', () => {
  const closed = (...values) => [...closeDips(Float64Array.from(values), 1)];
  expect(closed(9, 2, 3, 9, 1, 9)).toEqual([9, 9, 9, 9, 9, 9]);
  expect(closed(0, 0, 0, 9, 0, 0, 0, NaN, 9)).toEqual([0, 0, 0, 9, 0, 0, 0, NaN, 9]);
});
