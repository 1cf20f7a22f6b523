import type { Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import type { Feature } from '../../kit/feature/feature';
import { hidesIds, IDS_VIEW, SHOW_ALL } from './ids/IdPanel';
import { Inspector } from './inspector/Inspector';
import { RecordList } from './records/RecordList';
import { CORNER_PX, Timeline } from './timeline/Timeline';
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
  views: [
    IDS_VIEW,
    { id: 'records', title: 'Records', home: 'records', Content: RecordList },
    { id: 'inspector', title: 'Inspector', home: 'inspector', Content: Inspector },
    { id: 'timeline', title: 'Timeline', home: 'timeline', Content: Timeline, cornerPx: CORNER_PX },
  ],
};
