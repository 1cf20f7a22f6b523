import type { TimeRange } from '../../../shared/playback/play-options';
import { fromAxis, type Span } from '../view/timeline/viewport';

export const toRange = ({ from, to }: Span): TimeRange => ({
  from: fromAxis(from),
  to: fromAxis(to),
});
