import { History, Send, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ReplayStatus } from '../../../shared/capture/replay-status';
import { formatCount, formatDuration } from '../../../shared/units';
import { shortName } from '../capture/short-name';
import { hasLog, type Command } from '../../kit/commands/command';
import { CommandButton, CommandItems } from '../../kit/commands/CommandControls';
import { act, call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import type { Feature } from '../../kit/feature/feature';
import { showDialog } from '../../kit/controls/dialogs';
import { Menu, MenuItem, MenuLine } from '../../kit/controls/Menu';
import { ReplayDialog } from './ReplayDialog';
import './replay.css';

const connect: Command = {
  id: 'replay.connect',
  label: 'Replay to a device…',
  menu: 'Capture',
  group: 10,
  icon: Send,
  enabled: hasLog,
  run: () => showDialog(<ReplayDialog />),
};

const disconnect: Command = {
  id: 'replay.disconnect',
  label: 'Disconnect the replay',
  menu: 'Capture',
  group: 10,
  icon: Unplug,
  enabled: ({ replay }) => replay !== null,
  run: () => call('replay.disconnect'),
};

const WAITS = { held: 'device is behind', 'no-client': 'no client yet' };

const formatMs = (ms: number): string =>
  ms < 10 ? `${ms.toFixed(1)} ms` : formatDuration(ms / 1000);

function Connected({ status }: { status: ReplayStatus }): ReactNode {
  const { device, address, state, records, lateness } = status;
  const details =
    lateness &&
    `Late by ${formatMs(lateness.median)} (median), ${formatMs(lateness.p99)} (p99), ${formatMs(lateness.max)} (most)`;
  return (
    <div className="replay-chip figures" role="group" aria-label="Replay" title={details}>
      <Send aria-hidden />
      <span className="clip">
        {address ?? shortName(device)}
        <span className="muted"> · {formatCount(records)} sent</span>
        {state !== 'ready' && <span className="fault"> · {WAITS[state]}</span>}
        {lateness && <span className="muted"> · {formatMs(lateness.latest)} late</span>}
      </span>
      <CommandButton small command={disconnect} />
    </div>
  );
}

function ReplayControl(): ReactNode {
  const status = useEngine((state) => state.replay);
  const recent = useEngine((state) => state.replayDevices);
  if (status) return <Connected status={status} />;
  return (
    <Menu label="Replay to" icon={Send} side="top">
      <CommandItems commands={[connect]} />
      {recent.length > 0 && <MenuLine />}
      {recent.map((device) => (
        <MenuItem key={device} icon={History} onClick={() => act('replay.connect', { device })}>
          {device}
        </MenuItem>
      ))}
    </Menu>
  );
}

export const replayFeature: Feature = { commands: [connect, disconnect], Transport: ReplayControl };
