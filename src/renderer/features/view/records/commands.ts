import { Copy } from 'lucide-react';
import type { State } from '../../../../shared/api';
import { hasRecords, type Command } from '../../../kit/commands/command';
import { call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { copyRows, extendSelection, select } from './selection';
import { followPlayhead, useRecords, type TimeMode } from './store';

function timeCommand(
  kind: TimeMode['kind'],
  label: string,
  mode: () => TimeMode,
  more?: Partial<Command>,
): Command {
  return {
    id: `time.${kind}`,
    label,
    menu: 'View',
    group: 30,
    enabled: hasRecords,
    run: () => useRecords.setState({ timeMode: mode() }),
    ...more,
  };
}

export const TIME_COMMANDS = [
  timeCommand('timeline', 'Time on the timeline', () => ({ kind: 'timeline' })),
  timeCommand('wall', 'Time of day', () => ({ kind: 'wall' }), {
    enabled: ({ log }) => log?.hasWallClock ?? false,
  }),
  timeCommand(
    'reference',
    'Time from the playhead’s record',
    () => ({ kind: 'reference', time: useEngine.getState().playhead.time }),
    { keys: ['T'] },
  ),
];

export const follow: Command = {
  id: 'records.follow',
  label: 'Follow the playhead',
  menu: 'View',
  group: 10,
  keys: ['F'],
  enabled: hasRecords,
  run: followPlayhead,
};

const edit = { menu: 'Edit', group: 10, enabled: ({ rows }: State) => rows.count > 0 } as const;

export const COPY_COMMANDS: Command[] = [
  {
    ...edit,
    id: 'rows.copy',
    label: 'Copy rows as a table',
    icon: Copy,
    keys: ['Ctrl+C'],
    run: () => copyRows('table'),
  },
  { ...edit, id: 'rows.copyHex', label: 'Copy rows as hex', run: () => copyRows('hex') },
  { ...edit, id: 'rows.copyJson', label: 'Copy rows as JSON', run: () => copyRows('json') },
];

/** The playhead goes along, which keeps the selection's end in sight. */
function extendBy(rows: number): Promise<void> {
  return call('player.seek', { row: extendSelection((end) => end + rows) });
}

function selecting(id: string, label: string, key: string, run: Command['run']): Command {
  return { ...edit, group: 20, id: `rows.${id}`, label, keys: [key], run };
}

export const SELECT_COMMANDS = [
  selecting('selectAll', 'Select all rows', 'Ctrl+A', () =>
    select([0, useEngine.getState().rows.count - 1]),
  ),
  selecting('selectUp', 'Select the row above too', 'Shift+Up', () => extendBy(-1)),
  selecting('selectDown', 'Select the row below too', 'Shift+Down', () => extendBy(1)),
  selecting('selectPage', 'Select the next page too', 'Shift+PageDown', () =>
    extendBy(useRecords.getState().pageRows),
  ),
];
