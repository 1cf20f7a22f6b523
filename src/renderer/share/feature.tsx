import { MonitorDown, RadioTower, Square } from 'lucide-react';
import type { ReactNode } from 'react';
import { plural } from '../../shared/units';
import { hasLog, runCommand, type Command } from '../commands/command';
import { CommandItems } from '../commands/CommandControls';
import { call } from '../engine/call';
import { useEngine } from '../engine/state';
import type { Feature } from '../shell/feature';
import { StartCard } from '../start/StartCard';
import { Button } from '../ui/Button';
import { showDialog } from '../ui/dialogs';
import { Menu } from '../ui/Menu';
import { ConnectDialog } from './ConnectDialog';
import { ShareDialog } from './ShareDialog';
import './share.css';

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

export const shareFeature: Feature = {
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
