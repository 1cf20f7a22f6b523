import type { Nanos } from '../../shared/time';
import { fromAxis } from '../timeline/viewport';
import { formatClock } from '../ui/format';

/** A time as the timeline's ruler counts it. */
export const rulerTime = (time: Nanos, decimals?: number): string =>
  formatClock(time - fromAxis(0), decimals);
