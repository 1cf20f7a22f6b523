import { formatCount, formatSize, plural } from '../units';
import type { CaptureStatus } from './capture-status';

export function describeMode({ paused, devices, trigger }: CaptureStatus): string {
  const down = devices.filter(({ state }) => state === 'retrying').length;
  if (paused) return 'Paused';
  if (down > 0) return `Waiting for ${plural(down, 'device')}`;
  return trigger?.isKeeping === false ? 'Armed' : 'Recording';
}

export const describeMatches = (matches: number): string =>
  `${formatCount(matches)} ${matches === 1 ? 'match' : 'matches'}`;

export const deletedParts = ({ deleted }: CaptureStatus): number =>
  deleted.parts + (deleted.earlierParts ?? 0);

export function describeCounts(status: CaptureStatus): string {
  const { records, bytes, missedBytes, badChecksums, dropped, trigger } = status;
  return [
    `${plural(records, 'record')} (${formatSize(bytes)})`,
    trigger && describeMatches(trigger.matches),
    dropped && plural(dropped, 'dropped datagram'),
    missedBytes && `${plural(missedBytes, 'missed byte')}, ${plural(badChecksums, 'bad checksum')}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** What is left of a recording that has ended. */
export function describeOutcome(status: CaptureStatus): string {
  const { files, lostRecords, deleted, trigger } = status;
  const lost = `Another program moved, deleted or changed ${plural(lostRecords, 'record')}`;
  if (files.length === 0) {
    if (lostRecords > 0) return `${lost}, so no file is left.`;
    const why = trigger?.isKeeping === false ? ': the trigger never matched' : '';
    return `Nothing was recorded, so no file is left${why}.`;
  }
  const more = files.length > 1 ? ` and ${plural(files.length - 1, 'more part')}` : '';
  return [
    `Recorded ${describeCounts(status)} to ${files[0]}${more}`,
    deleted.parts && `The ring has deleted the oldest ${plural(deleted.records, 'record')}`,
    deleted.earlierParts &&
      `The ring has deleted ${plural(deleted.earlierParts, 'part')} of earlier runs`,
    lostRecords && lost,
  ]
    .filter(Boolean)
    .join('. ');
}

type Counts = 'records' | 'bytes' | 'missedBytes' | 'badChecksums' | 'dropped' | 'files';
type Summary = Pick<CaptureStatus, Counts> &
  Partial<Pick<CaptureStatus, 'lostRecords' | 'deleted'>> & { matches?: number };

/** For scripts. The last three are there only where they apply. */
export function summaryOf(status: CaptureStatus): Summary {
  const { records, bytes, missedBytes, badChecksums, dropped, files } = status;
  const { lostRecords, deleted, trigger } = status;
  return {
    ...{ records, bytes, missedBytes, badChecksums, dropped, files },
    ...(lostRecords > 0 && { lostRecords }),
    ...(deletedParts(status) > 0 && { deleted }),
    ...(trigger && { matches: trigger.matches }),
  };
}
