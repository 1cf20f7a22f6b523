import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinTime, splitTime } from '../time';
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
    store,
    (event) => events.push(event),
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
