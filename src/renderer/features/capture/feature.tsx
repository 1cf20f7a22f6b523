import { Bookmark, Cable, Pause, Sparkles } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import type { State } from '../../../shared/api';
import { BLANK_SETUP, DEMO_SETUP, setupDraft } from '../../../shared/capture/setup-draft';
import type { Command } from '../../kit/commands/command';
import { CommandItems } from '../../kit/commands/CommandControls';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { StartCard } from '../../kit/feature/StartCard';
import { showDialog } from '../../kit/controls/dialogs';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { CaptureBar } from './CaptureBar';
import { CaptureDialog } from './CaptureDialog';

const isIdle = ({ capture }: State): boolean => capture === null;

const startOrStop: Command = {
  id: 'capture.toggle',
  label: 'Start or stop a capture',
  menu: 'Capture',
  group: 1,
  icon: Cable,
  keys: ['Ctrl+E'],
  run() {
    const { capture, captureSetups } = useEngine.getState();
    if (capture) return call('capture.stop');
    const { last } = captureSetups;
    return showDialog(<CaptureDialog initial={last ? setupDraft(last) : BLANK_SETUP} />);
  },
};

const commands: Command[] = [
  startOrStop,
  {
    id: 'capture.pause',
    label: 'Pause the recording',
    menu: 'Capture',
    group: 1,
    icon: Pause,
    enabled: (state) => !isIdle(state),
    checked: ({ capture }) => capture?.paused ?? false,
    run: () => call('capture.pause', { paused: !useEngine.getState().capture?.paused }),
  },
  {
    id: 'capture.demo',
    label: 'Capture from the demo receiver…',
    menu: 'Capture',
    group: 1,
    icon: Sparkles,
    enabled: isIdle,
    run: () => showDialog(<CaptureDialog initial={setupDraft(DEMO_SETUP)} />),
  },
];

function CaptureMenu(): ReactNode {
  const saved = useEngine(({ captureSetups }) => captureSetups.saved);
  const idle = useEngine(isIdle);
  // A window that was reloaded with its dialog open has left a preview holding the device.
  useEffect(() => act('capture.preview', {}), []);
  return (
    <Menu label="Capture" icon={Cable}>
      <CommandItems commands={commands} />
      {saved.length > 0 && <MenuLine />}
      {saved.map(({ name, setup }) => (
        <MenuItem
          key={name}
          icon={Bookmark}
          disabled={!idle}
          onClick={() => act('capture.start', setup)}
        >
          Record “{name}”
        </MenuItem>
      ))}
    </Menu>
  );
}

function CaptureCard(): ReactNode {
  if (!useEngine(isIdle)) return null;
  return (
    <StartCard command={startOrStop} title="Capture">
      Record from a serial port, TCP or UDP, or from a demo receiver.
    </StartCard>
  );
}

export const captureFeature: Feature = {
  commands,
  Toolbar: CaptureMenu,
  Banner: CaptureBar,
  StartCard: CaptureCard,
};
