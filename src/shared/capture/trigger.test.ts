import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseProfile } from '../profiles/parse-profile';
import { joinTime, SECOND, splitTime } from '../time';
import { Trigger } from './trigger';

/** Records are `[time, isMatch]`. Gives the numbers of those that were stored, and the events. */
function run(records, config, size = 4, maxBytes = undefined) {
  const [stored, events] = [[], []];
  const store = (_id, sec, nsec, data) => {
    const n = Buffer.from(data).readUInt32LE();
    expect(joinTime(sec, nsec)).toBe(records[n][0]);
    stored.push(n);
  };
  const trigger = new Trigger(
    { filter: 'id == 2', ...config },
    { store, onEvent: (event) => events.push(event) },
    maxBytes,
  );
  const data = Buffer.alloc(size);
  records.forEach(([time, isMatch], n) => {
    data.writeUInt32LE(n);
    trigger.take(isMatch ? 2 : 1, time, ...splitTime(time), data);
  });
  return { stored, of: (kind) => events.filter((event) => event.kind === kind) };
}

test('keeps exactly the records near a match, once each and in order, and marks each match', () => {
  const steps = fc.array(fc.tuple(fc.bigInt(0n, 5n), fc.nat(9)), { maxLength: 80 });
  const span = fc.bigInt(0n, 15n);
  fc.assert(
    fc.property(steps, span, span, fc.constantFrom(4, 90_000), (steps, before, after, size) => {
      let now = 999_999_950n;
      const records = steps.map(([step, die]) => [(now += step), die === 0]);
      const matches = records.filter(([, isMatch]) => isMatch).map(([time]) => time);
      const isNear = (time) => matches.some((at) => at - before <= time && time <= at + after);
      const { stored, of } = run(records, { before, after }, size);
      expect(stored).toEqual(records.flatMap(([time], n) => (isNear(time) ? n : [])));
      expect(of('trigger').map(({ from }) => from)).toEqual(matches);
      const between = stored.length && stored.at(-1) - stored[0] + 1 - stored.length;
      expect(of('unkept').reduce((sum, { count }) => sum + count, 0)).toBe(between);
    }),
  );
});

test('a lead-in that outgrows its memory keeps its latest records, and says what is missing', () => {
  const records = Array.from({ length: 100 }, (_, n) => [BigInt(n), n === 99]);
  const { stored, of } = run(records, { before: 80n }, 300_000, 3_100_000);
  expect(stored).toEqual([89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99]);
  expect(of('lead-in')).toMatchObject([{ from: 19n, to: 88n }]);
});

test('an alert keeps everything', () => {
  const { stored, of } = run([[0n], [5n, true], [9n]], { alertOnly: true });
  expect([stored, of('trigger').length]).toEqual([[0, 1, 2], 1]);
});

test('reads payloads, and what came before', () => {
  const records = [[0n], [1n], [2n], [5_000_000_000n]];
  expect(run(records, { filter: 'data[0] == 1 || dt > 2' }).stored).toEqual([1, 3]);
  expect(run(records, { filter: 'data contains hex"0200"' }).stored).toEqual([2]);
});

describe.each(['text', 'json'])('on values that %s records name themselves', (values) => {
  const profile = parseProfile(`name: p\nmessages: [{ name: Line, id: 1, values: ${values} }]`);

  /** The lines come a second apart. Gives the numbers of those that match, and the warnings. */
  function watch(filter, lines) {
    const [matches, warnings] = [[], []];
    const host = {
      store: (_id, sec) => matches.push(sec),
      onEvent() {},
      onWarning: (warning) => warnings.push(warning),
    };
    const trigger = new Trigger({ filter, profiles: [profile] }, host);
    lines.forEach((line, n) => {
      const text = typeof line === 'string' ? line : JSON.stringify(line);
      trigger.take(1, BigInt(n) * SECOND, n, 0, Buffer.from(text));
    });
    return { matches, warnings };
  }

  const lines = [
    { x: 1, state: 'ok' },
    { x: 2, up: false },
    { x: 9, imu: { a: [0, 7] } },
    { x: 10, fault: 'hot' },
    { x: 20, state: 'bad', up: true },
    { x: 21 },
  ];

  test.each([
    ['Line.x > 9', [3, 4, 5]],
    ['diff(Line.x) > 5', [2, 4]],
    ['Line.state == "bad" || Line.x == 2', [1, 4]],
    ['Line.state contains "o"', [0]],
    ['Line.imu.a[1] == 7', [2]],
    ['Line.up == false', [1]],
    ['Line.fault || Line.up', [3, 4]],
  ])('%s matches from the first record that has them', (filter, matches) => {
    expect(watch(filter, lines)).toEqual({ matches, warnings: [] });
  });

  test('one that never comes, or is of another kind, is told of and holds no other back', () => {
    expect(watch('Line.stat > 1 || Line.fault > 1 || Line.x == 1', lines)).toEqual({
      matches: [0],
      warnings: [
        expect.stringMatching(/Line.stat, which no record has held.*state/),
        expect.stringContaining('Line.fault as a number'),
      ],
    });
  });

  test('a bare name is refused with its spelling', () => {
    const tip = 'Did you mean Line.x?';
    expect(() => watch('diff(x) > 5', [])).toThrow(expect.objectContaining({ tip }));
  });

  if (values === 'text') {
    test('a header names the rows after it', () => {
      expect(watch('Line.volts < 3', ['amps,volts', '1,2', '1,5', '1,1']).matches).toEqual([1, 3]);
    });
  }
});
