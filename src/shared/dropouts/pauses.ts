import { firstIndex } from '../search';
import { maxTime, minTime, type Nanos } from '../time';

/** A stretch in which records were left out on purpose. Without `to`, it still lasts. */
export interface Pause {
  from: Nanos;
  to?: Nanos;
}

/** Gives a function that says how much of a stretch was paused. `pauses` must be in order of `from`. */
export function pausedTime(
  pauses: readonly Pause[],
  end: Nanos,
): (from: Nanos, to: Nanos) => Nanos {
  const spans: { from: Nanos; to: Nanos; earlier: Nanos }[] = [];
  let total = 0n;
  for (const pause of pauses) {
    const from = maxTime(pause.from, spans.at(-1)?.to ?? pause.from);
    const to = maxTime(from, pause.to ?? end);
    spans.push({ from, to, earlier: total });
    total += to - from;
  }
  const upTo = (time: Nanos): Nanos => {
    const span = spans[firstIndex(spans.length, (k) => spans[k].from > time) - 1];
    return span ? span.earlier + minTime(time, span.to) - span.from : 0n;
  };
  return (from, to) => upTo(to) - upTo(from);
}
