import { Columns3 } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Command, hasLog, hasRecords } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { showDialog } from '../../kit/controls/dialogs';
import { ColumnDialog } from './ColumnDialog';
import { FilterBar, filterInput } from './FilterBar';
import { findNext, openFind } from './find';
import { FindBar } from './FindBar';

const PLACE = { menu: 'Go', group: 40 } as const;
const FIND = { ...PLACE, enabled: hasRecords };

const commands: Command[] = [
  {
    ...PLACE,
    id: 'filter.focus',
    label: 'Filter',
    keys: ['Ctrl+F', '/'],
    enabled: hasLog,
    run(): void {
      filterInput.current?.focus();
      filterInput.current?.select();
    },
  },
  {
    ...PLACE,
    id: 'filter.clear',
    label: 'Clear the filter',
    enabled: ({ query }) => query.filter !== '',
    run: () => call('filter.set', { filter: '' }),
  },
  {
    id: 'columns.add',
    label: 'Add a column…',
    menu: 'View',
    group: 30,
    icon: Columns3,
    keys: ['C'],
    enabled: hasLog,
    run: () => showDialog(<ColumnDialog />),
  },
  { ...FIND, id: 'find.open', label: 'Find text or bytes…', keys: ['Ctrl+Shift+F'], run: openFind },
  { ...FIND, id: 'find.next', label: 'Find next', keys: ['F3'], run: () => findNext(1) },
  {
    ...FIND,
    id: 'find.previous',
    label: 'Find previous',
    keys: ['Shift+F3'],
    run: () => findNext(-1),
  },
];

function FilterSlot(): ReactNode {
  const opening = useEngine(({ log }) => log?.opening);
  return opening !== undefined && <FilterBar key={opening} />;
}

export const filterFeature: Feature = { commands, Toolbar: FilterSlot, Banner: FindBar };
