import type { Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import type { Feature } from '../../kit/feature/feature';
import { hidesIds, IdPanel, SHOW_ALL } from './ids/IdPanel';
import { follow, TIME_COMMANDS } from './records/commands';
import { TIMELINE_COMMANDS } from './timeline/commands';
import { PLAYER_COMMANDS } from './transport/commands';

const showAllIds: Command = {
  id: 'ids.showAll',
  label: 'Show all ids',
  menu: 'View',
  group: 10,
  enabled: ({ ids }) => hidesIds(ids.filter),
  run: () => call('ids.filter', SHOW_ALL),
};

export const viewFeature: Feature = {
  commands: [
    showAllIds,
    ...TIME_COMMANDS,
    follow,
    ...Object.values(TIMELINE_COMMANDS),
    ...Object.values(PLAYER_COMMANDS),
  ],
  Sidebar: IdPanel,
};
