import type { Command } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import type { Feature } from '../../kit/feature/feature';
import { hidesIds, SHOW_ALL } from './ids/id-filter';
import { IDS_VIEW } from './ids/IdPanel';
import { Inspector } from './inspector/Inspector';
import { RECORDS_VIEW } from './records/RecordList';
import { CORNER_PX, Timeline } from './timeline/Timeline';
import { COPY_COMMANDS, follow, SELECT_COMMANDS, TIME_COMMANDS } from './records/commands';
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
    ...COPY_COMMANDS,
    ...SELECT_COMMANDS,
    ...Object.values(TIMELINE_COMMANDS),
    ...Object.values(PLAYER_COMMANDS),
  ],
  views: [
    IDS_VIEW,
    RECORDS_VIEW,
    { id: 'inspector', title: 'Inspector', home: 'inspector', Content: Inspector },
    { id: 'timeline', title: 'Timeline', home: 'timeline', Content: Timeline, cornerPx: CORNER_PX },
  ],
};
