import {
  Bandage,
  Download,
  Merge,
  Scissors,
  ShieldCheck,
  Split,
  Upload,
  Wrench,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { State } from '../../../shared/api';
import { baseName } from '../../../shared/binlog/part-name';
import { IMPORT_EXTENSIONS } from '../../../shared/convert/formats';
import { hasRecords, type Command } from '../../kit/commands/command';
import { CommandItems } from '../../kit/commands/CommandControls';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { choose, chooseOutput, LOG_FILTER, pathBeside } from '../../kit/files/choose';
import type { Feature } from '../../kit/feature/feature';
import { Button } from '../../kit/controls/Button';
import { showDialog } from '../../kit/controls/dialogs';
import { Menu } from '../../kit/controls/Menu';
import { showError } from '../../kit/controls/toasts';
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

async function importFile(): Promise<void> {
  const filters = [{ name: 'Captures and tables', extensions: IMPORT_EXTENSIONS }];
  const [file] = await choose({ kind: 'file', title: 'Import', filters });
  const output = file && (await chooseOutput('Save as a log', pathBeside('.binlog', file)));
  if (output) announce(call('tools.import', { file, output }));
}

async function saveImported(): Promise<void> {
  const output = await chooseOutput('Save as a log', pathBeside('.binlog'));
  const scope = { filter: false, range: false };
  if (output) announce(call('tools.cut', { scope, rebase: false, output }));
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
  { id: 'tools.import', label: 'Import…', group: 1, icon: Download, run: importFile },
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
  return (
    <Menu label="Tools" icon={Wrench}>
      <CommandItems commands={commands} />
    </Menu>
  );
}

function ImportedBanner(): ReactNode {
  const source = useEngine(({ importedFrom }) => importedFrom);
  const canSave = useEngine(isWhole);
  if (source === null) return null;
  return (
    <section className="banner" aria-label="Imported log">
      <span className="clip">This log is a temporary copy, imported from {baseName(source)}.</span>
      <Button small disabled={!canSave} onClick={() => void saveImported().catch(showError)}>
        Save as a log…
      </Button>
    </section>
  );
}

export const toolsFeature: Feature = { commands, Toolbar: ToolsMenu, Banner: ImportedBanner };
