import type { IdLabel } from '../../../shared/api/view';
import { formatTime, SECOND, splitTime, type Nanos } from '../../../shared/time';

const twoDigits = (value: bigint): string => String(value).padStart(2, '0');

/** `[h:]mm:ss.fff`. */
export function formatClock(time: Nanos, decimals = 3): string {
  const size = time < 0n ? -time : time;
  const minutes = size / (60n * SECOND);
  const hours = minutes >= 60n ? `${minutes / 60n}:` : '';
  const seconds = formatTime(size % (60n * SECOND), decimals).padStart(
    decimals ? decimals + 3 : 2,
    '0',
  );
  return `${time < 0n ? '-' : ''}${hours}${twoDigits(minutes % 60n)}:${seconds}`;
}

/** A wall-clock time as it was recorded, with no change of zone. */
export function formatWall(wall: Nanos, decimals = 6): { date: string; time: string } {
  const [sec, nsec] = splitTime(wall);
  const [date, time] = new Date(sec * 1000).toISOString().split(/[T.]/);
  return { date, time: time + formatTime(BigInt(nsec), decimals).slice(1) };
}

export function idName({ id, name }: IdLabel): string {
  return name ?? String(id);
}
