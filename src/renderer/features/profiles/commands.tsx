import { Braces, FolderOpen, Save, Tag } from 'lucide-react';
import { type Command, hasLog, hasRecords } from '../../kit/commands/command';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { useByteSelection } from '../../kit/feature/byte-selection';
import { choose } from '../../kit/files/choose';
import { showView } from '../../kit/feature/dock';
import { showDialog } from '../../kit/controls/dialogs';
import { showToast } from '../../kit/controls/toasts';
import { importStructs } from './headers/ImportStructs';
import { chooseProtos } from './ImportProtos';
import { NameBytes } from './NameBytes';
import { chooseProfileOutput, PROFILE_FILTER } from './profile-file';

const PLACE = { menu: 'Tools', group: 60 } as const;

export const nameBytes: Command = {
  ...PLACE,
  id: 'profile.nameBytes',
  label: 'Name the selected bytes…',
  icon: Tag,
  keys: ['F2'],
  enabled: hasRecords,
  async run(): Promise<void> {
    const record = await call('record.get', { n: useEngine.getState().playhead.record ?? 0 });
    const { selected } = useByteSelection.getState();
    if (selected && selected.start < record.size) {
      const range = { start: selected.start, end: Math.min(selected.end, record.size) };
      const likely = await call('fields.likelyTypes', { id: record.id, ...range });
      return showDialog(<NameBytes record={record} range={range} likely={likely} />);
    }
    showView('inspector');
    showToast({
      kind: 'info',
      message: "First select some of the record's bytes in the inspector.",
    });
  },
};

export const PROFILE_COMMANDS: Command[] = [
  {
    ...PLACE,
    id: 'profile.open',
    label: 'Open a profile…',
    icon: FolderOpen,
    enabled: hasLog,
    async run(): Promise<void> {
      const [source] = await choose({
        kind: 'file',
        title: 'Open a profile',
        filters: [PROFILE_FILTER],
      });
      if (source) await call('profile.use', { source });
    },
  },
  {
    ...PLACE,
    id: 'profile.saveAs',
    label: 'Save the profile as…',
    icon: Save,
    enabled: ({ profile }) => profile !== null,
    async run(): Promise<void> {
      const saveAs = await chooseProfileOutput();
      if (saveAs) await call('profile.saveAs', { saveAs });
    },
  },
  {
    ...PLACE,
    id: 'profile.importStructs',
    label: 'Import C structs…',
    icon: Braces,
    enabled: hasLog,
    run: () => importStructs(),
  },
  {
    ...PLACE,
    id: 'profile.importProtos',
    label: 'Import protobuf types…',
    icon: Braces,
    enabled: hasLog,
    run: chooseProtos,
  },
  nameBytes,
];
