import type { ReactNode } from 'react';
import { plural } from '../../shared/units';

export function Faults({
  missedBytes,
  badChecksums,
}: {
  missedBytes: number;
  badChecksums: number;
}): ReactNode {
  return (
    <>
      <span className={missedBytes > 0 ? 'fault' : 'muted'}>
        {plural(missedBytes, 'missed byte')}
      </span>
      <span className={badChecksums > 0 ? 'fault' : 'muted'}>
        {plural(badChecksums, 'bad checksum')}
      </span>
    </>
  );
}
