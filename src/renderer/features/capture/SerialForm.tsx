import { Plug } from 'lucide-react';
import { useEffect, useId, useState, type ReactNode } from 'react';
import { SLCAN_BITRATES } from '../../../shared/can/slcan';
import type { DeviceDraft } from '../../../shared/capture/device-draft';
import { DATA_BITS, STOP_BITS } from '../../../shared/devices/device';
import type { PortInfo } from '../../../shared/devices/port-info';
import { call } from '../../kit/engine/call';
import { ChoiceField, TextField } from './DraftFields';

const PORTS_POLL_MS = 1500;
const COMMON_BAUDS = [4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600];
const PARITIES = { N: 'None', E: 'Even', O: 'Odd' };
const FLOWS = { none: 'None', rtscts: 'RTS/CTS', xonxoff: 'XON/XOFF' };
const LEVELS = { default: 'As is', on: 'On', off: 'Off' };
const BITRATES = Object.fromEntries(SLCAN_BITRATES.map((rate) => [rate, `${rate / 1000} kbit/s`]));
const CAN_MODES = { normal: 'Normal', listen: 'Listen only' };

/** Kept up to date, so that an adapter shows when it is plugged in. */
function usePorts(): PortInfo[] | undefined {
  const [ports, setPorts] = useState<PortInfo[]>();
  useEffect(() => {
    const list = (): void => void call('capture.ports').then(setPorts, () => setPorts([]));
    const timer = setInterval(list, PORTS_POLL_MS);
    list();
    return () => clearInterval(timer);
  }, []);
  return ports;
}

export interface DeviceFormProps {
  draft: DeviceDraft;
  role: 'source' | 'sink';
  onChange(draft: DeviceDraft): void;
}

export function SerialForm({ draft, onChange, role }: DeviceFormProps): ReactNode {
  const ports = usePorts();
  const bauds = useId();
  const bind = (key: Exclude<keyof DeviceDraft, 'kind'>) => ({
    value: draft[key],
    onChange: (value: string) => onChange({ ...draft, [key]: value }),
  });
  return (
    <>
      <TextField label="Port" span={6} placeholder="/dev/ttyUSB0 or COM3" {...bind('serialPort')} />
      <TextField label="Baud" span={2} list={bauds} inputMode="numeric" {...bind('baud')} />
      <datalist id={bauds}>
        {COMMON_BAUDS.map((baud) => (
          <option key={baud} value={baud} />
        ))}
      </datalist>
      <div className="ports" role="group" aria-label="Ports found">
        {ports?.length === 0 && (
          <p className="muted">No port found. Plug the adapter in, or type its name.</p>
        )}
        {ports?.map(({ path, manufacturer, product }) => (
          <button
            key={path}
            type="button"
            aria-pressed={path === draft.serialPort}
            onClick={() => bind('serialPort').onChange(path)}
          >
            <Plug aria-hidden />
            <span className="mono">{path}</span>
            <span className="muted clip">{[manufacturer, product].filter(Boolean).join(' ')}</span>
          </button>
        ))}
      </div>
      {draft.kind === 'slcan' ? (
        <>
          <ChoiceField label="Bit rate" span={4} options={BITRATES} {...bind('bitrate')} />
          {role === 'source' && (
            <ChoiceField label="Mode" span={4} options={CAN_MODES} {...bind('canMode')} />
          )}
        </>
      ) : (
        <>
          <ChoiceField label="Data bits" span={2} options={DATA_BITS} {...bind('dataBits')} />
          <ChoiceField label="Parity" span={2} options={PARITIES} {...bind('parity')} />
          <ChoiceField label="Stop bits" span={2} options={STOP_BITS} {...bind('stopBits')} />
          <ChoiceField label="Flow control" span={2} options={FLOWS} {...bind('flow')} />
          <ChoiceField label="DTR" span={2} options={LEVELS} {...bind('dtr')} />
          <ChoiceField label="RTS" span={2} options={LEVELS} {...bind('rts')} />
        </>
      )}
    </>
  );
}
