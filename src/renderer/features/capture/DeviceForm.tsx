import type { ReactNode } from 'react';
import { deviceString, type DraftKind } from '../../../shared/capture/device-draft';
import { LOG_FILTER } from '../../kit/files/choose';
import { ChoiceField, TextField } from './DraftFields';
import { PathField } from './PathField';
import { SerialForm, type DeviceFormProps } from './SerialForm';
import './capture.css';

const SINKS = {
  serial: 'Serial port',
  slcan: 'CAN adapter (SLCAN)',
  tcp: 'TCP client',
  'tcp-listen': 'TCP server',
  udp: 'UDP',
  text: 'Device string',
};

const { text, ...LINKS } = SINKS;
export const SOURCE_KINDS: Record<DraftKind, string> = {
  ...LINKS,
  file: 'File',
  binlog: 'Played log',
  demo: 'Demo receiver',
  text,
};

function KindFields({ draft, onChange, role }: DeviceFormProps): ReactNode {
  const { kind } = draft;
  const bind = (key: 'host' | 'port' | 'group' | 'path' | 'text') => ({
    value: draft[key],
    onChange: (value: string) => onChange({ ...draft, [key]: value }),
  });
  const hasGroup = kind === 'udp' && role === 'source';
  switch (kind) {
    case 'serial':
    case 'slcan':
      return <SerialForm draft={draft} onChange={onChange} role={role} />;
    case 'tcp':
    case 'tcp-listen':
    case 'udp':
      return (
        <>
          <TextField
            label={hasGroup || kind === 'tcp-listen' ? 'Listen on' : 'Host'}
            span={hasGroup ? 3 : 6}
            {...bind('host')}
          />
          <TextField label="Port" span={2} inputMode="numeric" {...bind('port')} />
          {hasGroup && (
            <TextField label="Multicast group" span={3} placeholder="none" {...bind('group')} />
          )}
        </>
      );
    case 'file':
      return (
        <PathField
          label="File"
          span={8}
          choice={{ kind: 'file', title: 'Choose a file' }}
          {...bind('path')}
        />
      );
    case 'binlog':
      return (
        <PathField
          label="Log"
          span={8}
          choice={{ kind: 'file', title: 'Choose a log', filters: [LOG_FILTER] }}
          {...bind('path')}
        />
      );
    case 'demo':
      return (
        <p className="beside muted">A made-up GNSS receiver, with a little noise on its line.</p>
      );
    case 'text':
      return (
        <TextField
          label="Device string"
          span={8}
          className="mono"
          placeholder="eth://UDP:0.0.0.0:5000:10.0.0.7:5001"
          {...bind('text')}
        />
      );
  }
}

/** The fields of a device to read from or send to. */
export function DeviceForm(props: DeviceFormProps): ReactNode {
  const { draft, onChange, role } = props;
  // The string starts as what the fields said, which shows how to write one.
  const setKind = (kind: string): void =>
    onChange({ ...draft, text: deviceString(draft), kind: kind as DraftKind });
  return (
    <div className="form-row">
      <ChoiceField
        label={role === 'source' ? 'Source' : 'Send to'}
        span={4}
        options={role === 'source' ? SOURCE_KINDS : SINKS}
        value={draft.kind}
        onChange={setKind}
      />
      <KindFields {...props} />
    </div>
  );
}
