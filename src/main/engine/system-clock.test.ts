import { expect, test } from 'vitest';
import { Player } from '../../shared/playback/player';
import { Track } from '../../shared/playback/track';
import { record } from '../../shared/testing/binlog';
import { ManualClock } from '../../shared/testing/manual-clock';
import { logOf } from '../../shared/testing/memory-log';
import { spinningClock } from './system-clock';

const TICK_MS = 15.6;
const TURN_MS = 0.05;

/** The greatest lateness of records 1 ms and 100 ms apart, where timers end only on a tick. */
function latenessOn(wrap) {
  const manual = new ManualClock();
  const ticking = {
    now: manual.now,
    wakeAt: (time, wake) =>
      manual.wakeAt(
        time > manual.time ? Math.ceil(time / TICK_MS) * TICK_MS : manual.time + TURN_MS,
        wake,
      ),
  };
  const log = logOf(
    Array.from({ length: 60 }, (_, n) => record(1, n < 50 ? n / 1000 : n / 10, 'x')),
  );
  const player = new Player(new Track(log), wrap(ticking));
  const late = [];
  player.setSink((_n, ms) => late.push(ms) > 0);
  player.play();
  manual.advance(7000);
  expect(late).toHaveLength(60);
  return Math.max(...late);
}

test('timers that tick as on Windows do not bunch records', () => {
  expect(latenessOn((clock) => clock)).toBeGreaterThan(14);
  expect(latenessOn((clock) => spinningClock(clock, 17))).toBeLessThan(2 * TURN_MS);
});
