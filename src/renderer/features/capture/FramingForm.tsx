import type { ReactNode } from 'react';
import {
  framingFields,
  parseFramingDraft,
  textOf,
  type FramingDraft,
  type FramingField,
} from '../../../shared/capture/framing-draft';
import type { FramingMode } from '../../../shared/framing/framing';
import { ChoiceField, TextField } from './DraftFields';

const MODES: Record<FramingMode, string> = {
  length: 'Length field',
  delimiter: 'Delimiter',
  header: 'Header, fixed size',
  footer: 'Footer, fixed size',
  'header-footer': 'Header to footer',
  size: 'Fixed size',
  line: 'Lines, with any ending',
  idle: 'Idle gap',
  timeout: 'Timeout',
  slip: 'SLIP',
  cobs: 'COBS',
  stuffed: 'Flag and escape (HDLC)',
  varint: 'Protobuf, after its size',
  nmea: 'NMEA 0183',
  gnss: 'NMEA, UBX and RTCM 3',
  mavlink: 'MAVLink',
  modbus: 'Modbus RTU',
  'modbus-tcp': 'Modbus TCP',
  can: 'CAN (SLCAN or candump)',
  none: 'Each read',
};

const GROUPS = ['frame', 'length', 'stuffing', 'checksum', 'id'] as const;

interface FramingFormProps {
  draft: FramingDraft;
  onChange(draft: FramingDraft): void;
}

export function FramingForm({ draft, onChange }: FramingFormProps): ReactNode {
  const fields = framingFields(draft);
  const { problem } = parseFramingDraft(draft);
  const bind = (field: Pick<FramingField, 'path' | 'kind' | 'label'>) => ({
    label: field.label,
    value: textOf(draft, field),
    onChange: (value: string) => onChange({ ...draft, [field.path]: value }),
  });
  const show = (field: FramingField): ReactNode => {
    const { path, kind, placeholder } = field;
    if (typeof kind !== 'string')
      return <ChoiceField key={path} span={4} options={kind} {...bind(field)} />;
    const span = kind === 'hex' || field.group === 'frame' ? 3 : 2;
    return (
      <TextField
        key={path}
        span={path === 'maxSize' || draft.mode === 'stuffed' ? 2 : span}
        className="mono"
        placeholder={placeholder}
        aria-invalid={problem?.path === path}
        {...bind(field)}
      />
    );
  };
  return (
    <div className="framing-form">
      {GROUPS.map((group) => (
        <div key={group} className="form-row">
          {group === 'frame' && (
            <ChoiceField
              span={4}
              options={MODES}
              {...bind({ path: 'mode', kind: [], label: 'Mode' })}
            />
          )}
          {fields.filter((field) => field.group === group).map(show)}
        </div>
      ))}
      {problem && <p className="error-note">{problem.message}.</p>}
    </div>
  );
}
