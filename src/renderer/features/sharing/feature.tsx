import { MonitorDown, RadioTower, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '../../../shared/units';
import { hasLog, runCommand, type Command } from '../../kit/commands/command';
import { CommandItems } from '../../kit/commands/CommandControls';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { StartCard } from '../../kit/feature/StartCard';
import { Button } from '../../kit/controls/Button';
import { showDialog } from '../../kit/controls/dialogs';
import { Menu } from '../../kit/controls/Menu';
import { ConnectDialog } from './ConnectDialog';
import { ShareDialog } from './ShareDialog';
import './sharing.css';

const share: Command = {
  id: 'share.show',
  label: 'Share this log…',
  menu: 'Capture',
  group: 50,
  icon: RadioTower,
  enabled: hasLog,
  run: () => showDialog(<ShareDialog />),
};

const connect: Command = {
  id: 'share.connect',
  label: 'Connect to a share…',
  menu: 'Capture',
  group: 51,
  icon: MonitorDown,
  enabled: ({ capture }) => capture === null,
  run: () => showDialog(<ConnectDialog />),
};

const commands: Command[] = [
  share,
  {
    id: 'share.stop',
    label: 'Stop sharing',
    menu: 'Capture',
    group: 50,
    icon: Square,
    enabled: (state) => state.share !== null,
    run: () => call('share.stop'),
  },
  connect,
];

function ShareStatus(): ReactNode {
  const connected = useEngine((state) => state.share?.connected.length);
  if (connected === undefined) return null;
  return (
    <Button
      small
      look="quiet"
      className="share-on"
      icon={RadioTower}
      onClick={() => runCommand(share)}
    >
      Sharing · {plural(connected, 'client')}
    </Button>
  );
}

export const sharingFeature: Feature = {
  commands,
  Toolbar: () => (
    <Menu label="Share" icon={RadioTower}>
      <CommandItems commands={commands} />
    </Menu>
  ),
  StartCard: () => (
    <StartCard command={connect} title="Connect to a share">
      Watch and record another Logdeck.
    </StartCard>
  ),
  Status: ShareStatus,
};
