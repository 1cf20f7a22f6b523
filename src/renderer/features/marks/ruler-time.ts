import type { Nanos } from '../../../shared/time';
import { fromAxis } from '../view/timeline/viewport';
import { formatClock } from '../../kit/controls/format';

/** A time as the timeline's ruler counts it. */
export const rulerTime = (time: Nanos, decimals?: number): string =>
  formatClock(time - fromAxis(0), decimals);
