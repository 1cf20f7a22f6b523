import type { Clock } from '../../shared/playback/clock';

/** Node fires a longer timer at once. Waking early is within a clock's contract. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timer is good to about a millisecond, so the precise clock sleeps through the last two. */
const SLEEP_MS = 2;

/** On Windows, timers and sleeps alike end only on a tick of 15.6 ms. */
const WINDOWS_TICK_MS = 17;

const neverSet = new Int32Array(new SharedArrayBuffer(4));

const timerClock: Clock = {
  now: () => performance.now(),
  wakeAt(time, wake) {
    const delay = time - performance.now();
    if (delay > 0) {
      const timer = setTimeout(wake, Math.min(Math.ceil(delay), LONGEST_TIMER_MS));
      return () => clearTimeout(timer);
    }
    const immediate = setImmediate(wake);
    return () => clearImmediate(immediate);
  },
};

/** Wakes early on purpose, so that its user turns the event loop through the last tick. */
export function spinningClock(clock: Clock, tickMs: number): Clock {
  return {
    now: clock.now,
    wakeAt: (time, wake, isDue) => clock.wakeAt(isDue ? time - tickMs : time, wake),
  };
}

const sleepingClock: Clock = {
  now: timerClock.now,
  wakeAt(time, wake, isDue) {
    if (!isDue) return timerClock.wakeAt(time, wake);
    return timerClock.wakeAt(time - SLEEP_MS, () => {
      const left = time - performance.now();
      if (left > 0 && left <= SLEEP_MS) Atomics.wait(neverSet, 0, 0, left);
      wake();
    });
  },
};

const windowsClock =
  process.platform === 'win32' ? spinningClock(timerClock, WINDOWS_TICK_MS) : undefined;

/** Good to about a millisecond, and never blocks. */
export const systemClock = windowsClock ?? timerClock;
/** Wakes within a fraction of a millisecond, and may block, so it suits a process that only replays. */
export const preciseClock = windowsClock ?? sleepingClock;
