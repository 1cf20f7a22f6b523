import { useState, type ReactNode } from 'react';
import { BLANK_DEVICE, deviceDraft, deviceString } from '../../../shared/capture/device-draft';
import { DeviceForm } from '../capture/DeviceForm';
import { call } from '../../kit/engine/call';
import { useEngine } from '../../kit/engine/state';
import { Dialog } from '../../kit/controls/Dialog';

export function ReplayDialog(): ReactNode {
  const last = useEngine(({ replayDevices }) => replayDevices.at(0));
  const [draft, setDraft] = useState(last ? deviceDraft(last) : BLANK_DEVICE);
  const connect = (): Promise<void> => call('replay.connect', { device: deviceString(draft) });
  return (
    <Dialog title="Replay to a device" width={600} submit={{ label: 'Connect', run: connect }}>
      <DeviceForm role="sink" draft={draft} onChange={setDraft} />
      <p className="muted">
        Once it is connected, press Play. The payload of every shown record that the playhead plays
        or steps to is sent; a seek sends nothing.
      </p>
    </Dialog>
  );
}
