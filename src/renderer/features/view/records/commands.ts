import { hasRecords, type Command } from '../../../kit/commands/command';
import { useEngine } from '../../../kit/engine/state';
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
