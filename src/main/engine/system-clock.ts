import type { Clock } from '../../shared/playback/clock';

/** Node fires a longer timer at once. Waking early is within a clock's contract. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** A timer is good to about a millisecond, so the precise clock sleeps through the last two. */
const SLEEP_MS = 2;

const neverSet = new Int32Array(new SharedArrayBuffer(4));

export const systemClock: Clock = {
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

/** Wakes within a fraction of a millisecond by blocking, so it suits a process that only replays. */
export const preciseClock: Clock = {
  now: systemClock.now,
  wakeAt(time, wake) {
    return systemClock.wakeAt(time - SLEEP_MS, () => {
      const left = time - performance.now();
      if (left > 0 && left <= SLEEP_MS) Atomics.wait(neverSet, 0, 0, left);
      wake();
    });
  },
};
