import { call } from '../../../kit/engine/call';
import type { Feature } from '../../../kit/feature/feature';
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
