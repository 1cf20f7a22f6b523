import { expect, test } from 'vitest';
import { fromSeconds, toSeconds } from '../../../shared/time';
import { RecordingClock } from './recording-clock';

test.each([
  ['a sleep that stops the monotonic clock', [0, 3600, 3600], 3600, ['sleep']],
  ['a hold-up, or a sleep that does not', [5, 5, 5], 5, ['stall']],
  ['setting the wall clock ahead', [0, 0, 1e9], 0, ['clock']],
  ['setting it back', [0, 0, -3600], 0, ['clock']],
  ['an ordinary half second', [0.5, 0.5, 0.5], 0.5, []],
])('%s', (_, steps, elapsed, kinds) => {
  let [monotonic, uptime, wall] = [7, 100, 1.7e9];
  const events = [];
  const clock = new RecordingClock(({ kind }) => events.push(kind), {
    monotonic: () => fromSeconds(monotonic),
    uptimeSeconds: () => uptime,
    wallMs: () => wall * 1000,
  });
  [monotonic, uptime, wall] = [monotonic + steps[0], uptime + steps[1], wall + steps[2]];
  expect([toSeconds(clock.now()), toSeconds(clock.now())]).toEqual([elapsed, elapsed]);
  expect(events).toEqual(kinds);
});
