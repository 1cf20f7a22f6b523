import { Bandage, Merge, Scissors, ShieldCheck, Split, Upload, Wrench } from 'lucide-react';
import { useContext, type ReactNode } from 'react';
import type { State } from '../../../shared/api';
import { hasRecords, type Command } from '../../kit/commands/command';
import { CommandItems } from '../../kit/commands/CommandControls';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose, chooseOutput, LOG_FILTER, pathBeside } from '../../kit/files/choose';
import type { Feature } from '../../kit/feature/feature';
import { Features } from '../../kit/feature/Slot';
import { showDialog } from '../../kit/controls/dialogs';
import { Menu } from '../../kit/controls/Menu';
import { CheckDialog } from './CheckDialog';
import { CutDialog } from './CutDialog';
import { ExportDialog } from './ExportDialog';
import { MergeDialog } from './MergeDialog';
import { announce } from './announce';
import { SplitDialog } from './SplitDialog';
import './tools.css';

const isIndexed = ({ log }: State): boolean => log?.indexing === undefined;
const isWhole = (state: State): boolean => hasRecords(state) && isIndexed(state);

/** Runs `work` on the open log, or if there is none on a file that the user chooses. */
async function onLog(title: string, work: (log?: string) => Promise<unknown>): Promise<unknown> {
  if (useEngine.getState().log) return work();
  const [file] = await choose({ kind: 'file', title, filters: [LOG_FILTER] });
  return file && work(file);
}

async function repair(log?: string): Promise<boolean> {
  const output = await chooseOutput('Write the repaired log', pathBeside('-repaired.binlog', log));
  if (output) announce(call('tools.repair', { log, output }));
  return output !== undefined;
}

async function check(log?: string): Promise<void> {
  const report = await call('tools.check', { log });
  await showDialog(<CheckDialog report={report} onRepair={() => repair(log)} />);
}

const tools: Omit<Command, 'menu'>[] = [
  {
    id: 'tools.cut',
    label: 'Cut to a new log…',
    group: 0,
    icon: Scissors,
    enabled: isWhole,
    run: () => showDialog(<CutDialog />),
  },
  {
    id: 'tools.split',
    label: 'Split into parts…',
    group: 0,
    icon: Split,
    enabled: isWhole,
    run: () => showDialog(<SplitDialog />),
  },
  {
    id: 'tools.merge',
    label: 'Merge by time…',
    group: 0,
    icon: Merge,
    enabled: isIndexed,
    run: () => showDialog(<MergeDialog />),
  },
  {
    id: 'tools.export',
    label: 'Export…',
    group: 1,
    icon: Upload,
    keys: ['Ctrl+Shift+E'],
    enabled: isWhole,
    run: () => showDialog(<ExportDialog />),
  },
  {
    id: 'tools.check',
    label: 'Check for damage',
    group: 2,
    icon: ShieldCheck,
    run: () => onLog('Check a log', check),
  },
  {
    id: 'tools.repair',
    label: 'Repair…',
    group: 2,
    icon: Bandage,
    enabled: isIndexed,
    run: () => onLog('Repair a log', repair),
  },
];
const commands = tools.map((tool): Command => ({ ...tool, menu: 'Tools' }));

function ToolsMenu(): ReactNode {
  const all = useContext(Features)
    .flatMap(({ commands = [] }) => commands)
    .filter(({ menu }) => menu === 'Tools')
    .sort((a, b) => a.group - b.group);
  return (
    <Menu label="Tools" icon={Wrench}>
      <CommandItems commands={all} />
    </Menu>
  );
}

export const toolsFeature: Feature = { commands, Toolbar: ToolsMenu };
