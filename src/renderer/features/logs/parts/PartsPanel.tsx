import { Combine, Info, Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { baseName } from '../../../../shared/binlog/part-name';
import { TIME_RULES, type TimeRule } from '../../../../shared/binlog/time-rule';
import { plural } from '../../../../shared/units';
import { hasLog, runCommand, type Command } from '../../../kit/commands/command';
import { CommandButton } from '../../../kit/commands/CommandControls';
import { act, call } from '../../../kit/engine/call';
import { useEngine } from '../../../kit/engine/state';
import { choose, chooseOutput, LOG_FILTER, pathBeside } from '../../../kit/files/choose';
import { Button, IconButton } from '../../../kit/controls/Button';
import { showDialog } from '../../../kit/controls/dialogs';
import { Menu, MenuItem } from '../../../kit/controls/Menu';
import type { View } from '../../../kit/feature/view';
import { showToast } from '../../../kit/controls/toasts';
import { LogDetails } from './LogDetails';
import { PartList } from './PartList';
import './parts.css';

const RULE_MEANINGS: Record<TimeRule, string> = {
  auto: 'end to end, keeping pauses that names show',
  append: 'end to end',
  names: 'each at the time in its name',
  keep: 'times as they are stored',
};

const addParts: Command = {
  id: 'parts.add',
  label: 'Add parts…',
  menu: 'File',
  group: 10,
  icon: Plus,
  enabled: hasLog,
  async run() {
    const paths = await choose({ kind: 'files', title: 'Add parts', filters: [LOG_FILTER] });
    if (paths.length > 0) await call('parts.add', { paths });
  },
};

const join: Command = {
  id: 'parts.join',
  label: 'Join the parts…',
  menu: 'File',
  group: 10,
  enabled: ({ parts, log }) => parts.length > 1 && log?.indexing === undefined,
  async run() {
    const output = await chooseOutput('Join the parts', pathBeside('-joined.binlog'));
    if (!output) return;
    const { file, records, warnings } = await call('log.join', output);
    showToast({
      kind: warnings.length > 0 ? 'warning' : 'info',
      message: `Joined ${plural(records, 'record')} into ${baseName(file)}.`,
      tip: warnings[0],
      action: { label: 'Open', run: () => act('log.open', { paths: [file] }) },
    });
  },
};

const showDetails: Command = {
  id: 'parts.details',
  label: 'Log details',
  menu: 'File',
  group: 20,
  icon: Info,
  enabled: hasLog,
  run: () => showDialog(<LogDetails />),
};

export const PART_COMMANDS = [addParts, join, showDetails];

function PartsPanel(): ReactNode {
  const count = useEngine(({ parts }) => parts.length);
  const rule = useEngine(({ log }) => log?.rule);
  const canJoin = useEngine(join.enabled!);
  return (
    <section aria-label="Parts">
      <PartList />
      {count > 1 && (
        <div className="row parts-foot">
          <Menu small label="Time rule" text={`Time: ${rule}`}>
            {TIME_RULES.map((other) => (
              <MenuItem
                key={other}
                checked={other === rule}
                onClick={() => act('log.setRule', { rule: other })}
              >
                {other} <span className="muted">– {RULE_MEANINGS[other]}</span>
              </MenuItem>
            ))}
          </Menu>
          <Button small icon={Combine} disabled={!canJoin} onClick={() => runCommand(join)}>
            Join…
          </Button>
        </div>
      )}
    </section>
  );
}

export const PARTS_VIEW: View = {
  id: 'parts',
  title: 'Parts',
  home: 'lists',
  Content: PartsPanel,
  Actions: () =>
    [addParts, showDetails].map((command) => (
      <CommandButton key={command.id} small command={command} />
    )),
  count: ({ parts }) => parts.length,
};

export function SiblingsOffer(): ReactNode {
  const siblings = useEngine(({ log }) => log?.siblings ?? 0);
  const opening = useEngine(({ log }) => log?.opening);
  const [declined, setDeclined] = useState<number>();
  if (siblings === 0 || declined === opening) return null;
  return (
    <section className="banner" aria-label="Other parts">
      <span>This log has {plural(siblings, 'more part')} in its folder.</span>
      <Button small look="primary" onClick={() => act('parts.addSiblings')}>
        Open all as one timeline
      </Button>
      <span className="grow" />
      <IconButton small icon={X} label="Dismiss" onClick={() => setDeclined(opening)} />
    </section>
  );
}
