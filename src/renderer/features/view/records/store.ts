import { create } from 'zustand';
import type { Nanos } from '../../../../shared/time';
import { useEngine } from '../../../kit/engine/state';

export type TimeMode = { kind: 'timeline' } | { kind: 'wall' } | { kind: 'reference'; time: Nanos };

interface RecordsState {
  timeMode: TimeMode;
  /** Where the user has scrolled to. Until then, and after a seek, the list follows the playhead. */
  scrolledTop?: number;
  /** How many rows fit. */
  pageRows: number;
}

export const useRecords = create<RecordsState>(() => ({
  timeMode: { kind: 'timeline' },
  pageRows: 1,
}));

export function followPlayhead(): void {
  useRecords.setState({ scrolledTop: undefined });
}

useEngine.subscribe(({ log, playhead, rows }, before) => {
  if (!before.playhead) return;
  if (log?.edition !== before.log?.edition) useRecords.setState({ timeMode: { kind: 'timeline' } });
  const isMovedByUser =
    playhead.record !== before.playhead.record &&
    playhead.state === 'paused' &&
    before.playhead.state !== 'playing';
  const hasGoneLive = playhead.following && !before.playhead.following;
  if (
    (isMovedByUser && !playhead.following) ||
    hasGoneLive ||
    rows.revision !== before.rows.revision
  )
    followPlayhead();
});
