import { call } from '../engine/call';
import type { Feature } from '../shell/feature';
import { hidesIds, IdPanel, SHOW_ALL } from './IdPanel';

export const idsFeature: Feature = {
  Sidebar: IdPanel,
  commands: [
    {
      id: 'ids.showAll',
      label: 'Show all ids',
      menu: 'View',
      group: 10,
      enabled: ({ ids }) => hidesIds(ids.filter),
      run: () => call('ids.filter', SHOW_ALL),
    },
  ],
};
