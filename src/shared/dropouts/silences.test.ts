import { expect, it } from 'vitest';
import { record } from '../testing/binlog';
import { dice } from '../testing/damage';
import { meteredLog } from '../testing/metered-log';
import { toSeconds } from '../time';
import { dropoutsOf, noSilences, watchSilences } from './silences';

const every = (step, from, to) =>
  Array.from({ length: Math.round((to - from) / step) }, (_, k) => from + k * step);

function dropouts(records) {
  const log = meteredLog(records);
  let silences = noSilences();
  for (const to of [log.records >> 1, log.records])
    watchSilences(log, (silences = structuredClone(silences)), to);
  return dropoutsOf(log, silences).map(({ id, from, to, isFinal }) => [
    id,
    toSeconds(from),
    toSeconds(to),
    isFinal,
  ]);
}
const ofOneId = (...times) => dropouts(times.flat().map((time) => record(1, time)));

it('finds silences, the longest first, even where they fill most of the log', () => {
  expect(ofOneId(every(0.25, 0, 10), every(0.25, 12, 20), every(0.25, 500, 510))).toEqual([
    [1, 19.75, 500, false],
    [1, 9.75, 12, false],
  ]);
});

it('takes the pause between bursts for the usual interval', () => {
  const bursts = (from, to) =>
    every(1, from, to).flatMap((second) => every(0.002, second, second + 0.04));
  expect(ofOneId(bursts(0, 30), bursts(40, 50))).toEqual([[1, 29.038, 40, false]]);
});

it('finds an id that never comes back', () => {
  const records = every(1, 0, 60).flatMap((time) =>
    time < 20 ? [record(1, time), record(2, time)] : record(1, time),
  );
  expect(dropouts(records)).toEqual([[2, 19, 59, true]]);
});

it('raises no alarm for a lost record, a rare id, random events, a slow read or a clock that restarts', () => {
  const roll = dice(1);
  let time = 0;
  expect(ofOneId(every(1, 0, 20), every(1, 21, 40))).toEqual([]);
  expect(ofOneId([1, 2, 3, 900])).toEqual([]);
  expect(ofOneId(every(1, 0, 5000).map(() => (time -= Math.log((1 + roll(1e6)) / 1e6))))).toEqual(
    [],
  );
  expect(ofOneId(every(1e-4, 0, 0.1), every(1e-4, 0.105, 0.2))).toEqual([]);
  expect(ofOneId(every(1, 100, 120), every(1, 0, 20))).toEqual([]);
});

it('keeps a dropout among thousands of usual intervals', () => {
  expect(ofOneId(every(1, 0, 3000), every(1, 3010, 6000))).toEqual([[1, 2999, 3010, false]]);
});
