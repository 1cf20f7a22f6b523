import { Maximize2, ScanSearch, X, ZoomIn, ZoomOut } from 'lucide-react';
import type { State } from '../../../../shared/api';
import { hasRecords, type Command } from '../../../kit/commands/command';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { clamp } from '../../../kit/controls/drag';
import { showAll, showSpan, toAxis, useViewport, zoom } from './viewport';

const ZOOM_STEP = 2.5;

const hasRange = ({ playOptions }: State): boolean => playOptions.range !== undefined;

function zoomAtPlayhead(factor: number): void {
  const { from, to } = useViewport.getState();
  zoom(factor, clamp(toAxis(useEngine.getState().playhead.time), from, to));
}

/** Moves one end of the range to the playhead, taking in the record there. */
async function setRangeEnd(end: 'from' | 'to'): Promise<void> {
  const { log, playhead, playOptions } = useEngine.getState();
  if (!log) return;
  const whole = { from: log.start, to: log.end + 1n };
  const time = end === 'to' ? playhead.time + 1n : playhead.time;
  const moved = { ...(playOptions.range ?? whole), [end]: time };
  await call('player.configure', {
    range: moved.from < moved.to ? moved : { ...whole, [end]: time },
  });
}

const view = { menu: 'View', group: 20, enabled: hasRecords } as const;
const go = { menu: 'Go', group: 40, enabled: hasRecords } as const;

export const TIMELINE_COMMANDS = {
  zoomIn: {
    ...view,
    id: 'zoom.in',
    label: 'Zoom in on the playhead',
    icon: ZoomIn,
    keys: ['Z'],
    run: () => zoomAtPlayhead(1 / ZOOM_STEP),
  },
  zoomOut: {
    ...view,
    id: 'zoom.out',
    label: 'Zoom out',
    icon: ZoomOut,
    keys: ['X'],
    run: () => zoomAtPlayhead(ZOOM_STEP),
  },
  zoomAll: {
    ...view,
    id: 'zoom.all',
    label: 'Show the whole log',
    icon: Maximize2,
    keys: ['0'],
    run: showAll,
  },
  zoomRange: {
    ...view,
    id: 'zoom.range',
    label: 'Zoom to the range',
    icon: ScanSearch,
    enabled: hasRange,
    run() {
      const { range } = useEngine.getState().playOptions;
      if (range) showSpan({ from: toAxis(range.from), to: toAxis(range.to) });
    },
  },
  rangeStart: {
    ...go,
    id: 'range.start',
    label: 'Start the range here',
    keys: ['['],
    run: () => setRangeEnd('from'),
  },
  rangeEnd: {
    ...go,
    id: 'range.end',
    label: 'End the range here',
    keys: [']'],
    run: () => setRangeEnd('to'),
  },
  rangeClear: {
    ...go,
    id: 'range.clear',
    label: 'Clear the range',
    icon: X,
    keys: ['Escape'],
    enabled: hasRange,
    run: () => call('player.configure', { range: null }),
  },
} satisfies Record<string, Command>;
