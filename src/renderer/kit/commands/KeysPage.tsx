import type { ReactNode } from 'react';
import { MENUS } from '../../../shared/api/desktop';
import { Dialog } from '../controls/Dialog';
import type { Command } from './command';
import './commands.css';
import { showKeys } from './key-names';

type Entry = Pick<Command, 'label' | 'keys'>;

const POINTER: Entry[] = [
  { label: 'Seek', keys: ['Click', 'Drag the ruler'] },
  { label: 'Select a range', keys: ['Drag the lanes'] },
  { label: 'Zoom', keys: ['Wheel'] },
  { label: 'Pan', keys: ['Shift+wheel', 'Shift+drag'] },
  { label: 'Show all', keys: ['Double-click'] },
];

export function KeysPage({ commands }: { commands: Command[] }): ReactNode {
  const groups: [string, Entry[]][] = MENUS.map((menu) => [
    menu,
    commands.filter((command) => command.menu === menu && command.keys),
  ]);
  groups.push(['On the timeline', POINTER]);
  return (
    <Dialog title="Keys" width={900}>
      <div className="keys-page" role="group" aria-label="All keys" tabIndex={0}>
        {groups
          .filter(([, entries]) => entries.length > 0)
          .map(([title, entries]) => (
            <div key={title}>
              <h3>{title}</h3>
              {entries.map(({ label, keys = [] }) => (
                <p key={label} className="row">
                  <span className="grow">{label}</span>
                  {keys.map((key) => (
                    <kbd key={key}>{showKeys(key)}</kbd>
                  ))}
                </p>
              ))}
            </div>
          ))}
      </div>
    </Dialog>
  );
}
