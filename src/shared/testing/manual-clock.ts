/** A clock that moves only when told to. Each wake-up comes `lateness` ms after its time. */
export class ManualClock {
  time = 0;
  lateness = 0;
  wakes = 0;
  timers = new Set();

  now = () => this.time;

  wakeAt = (time, wake) => {
    const timer = { time: Math.max(time, this.time) + this.lateness, wake };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  };

  advance(ms) {
    const end = this.time + ms;
    for (;;) {
      const [timer] = [...this.timers].sort((a, b) => a.time - b.time);
      if (!timer || timer.time > end) break;
      this.timers.delete(timer);
      this.time = timer.time;
      this.wakes++;
      timer.wake();
    }
    this.time = end;
  }
}
