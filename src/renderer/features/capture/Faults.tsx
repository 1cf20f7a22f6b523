import type { ReactNode } from 'react';
import type { FramingCounts } from '../../../shared/capture/capture-status';
import { plural } from '../../../shared/units';

export function Faults({ counts }: { counts: FramingCounts }): ReactNode {
  const { missedBytes, missedPackets, badChecksums } = counts;
  return (
    <>
      <span
        className={missedBytes > 0 ? 'fault' : 'muted'}
        title={`As much as ${plural(missedPackets, 'frame')}`}
      >
        {plural(missedBytes, 'missed byte')}
      </span>
      <span className={badChecksums > 0 ? 'fault' : 'muted'}>
        {plural(badChecksums, 'bad checksum')}
      </span>
    </>
  );
}
