import type { Annotation } from '../../../shared/api/logs';
import type { Log } from '../../../shared/binlog/log';
import type { LinkGap } from '../../../shared/capture/capture-status';
import type { Nanos } from '../../../shared/time';
import { loadGaps } from './gap-store';

/** Each costs a look at the disk on the session's thread. */
const MAX_PARTS_LOOKED_UP = 500;

/** `offset` is where the recording starts on the timeline. A gap that is still open reaches `end`. */
export function gapAnnotations(gaps: LinkGap[], offset: Nanos, end?: Nanos): Annotation[] {
  return gaps.map(({ device, from, to = end }) => ({
    kind: 'gap',
    label: `No link to ${device}`,
    from: from + offset,
    to: to === undefined ? undefined : to + offset,
  }));
}

/** The gaps of the recordings made on this machine that a log consists of. */
export function storedGapAnnotations({ parts }: Log): Annotation[] {
  return parts
    .slice(0, MAX_PARTS_LOOKED_UP)
    .flatMap(({ file, offset }) => gapAnnotations(loadGaps(file), offset));
}
