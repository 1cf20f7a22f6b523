import { useState, type ReactNode } from 'react';
import type { RecordDetails } from '../../../shared/api/view';
import { Decoder } from '../../../shared/profiles/decoder';
import { formatValue, listNodes } from '../../../shared/fields/format-value';
import { isBranch } from '../../../shared/fields/field-node';
import { LogdeckError } from '../../../shared/errors';
import { toHex } from '../../../shared/hex';
import { BINARY_TYPES, isOneOf, NUMBER_TYPES, widthOf } from '../../../shared/fields/field-types';
import { plural } from '../../../shared/units';
import { call, type Input } from '../../kit/engine/call';
import type { ByteRange } from '../../kit/feature/byte-selection';
import { useBytes } from '../view/inspector/use-bytes';
import { Dialog } from '../../kit/controls/Dialog';
import { Field } from '../../kit/controls/Field';
import { editProfileFile, useEditNote } from './profile-file';
import './profiles.css';
import { useDecoder } from './use-decoder';

type NewField = Input<'profile.addField'>['field'];
type Type = NewField['type'];

const PREVIEW_BYTES = 4096;
const PREVIEW_LENGTH = 80;
const SHOWN_BYTES = 16;
const USUAL_TYPES: Record<number, Type> = { 1: 'u8', 2: 'u16le', 4: 'i32le', 8: 'f64le' };

/** Several values' worth of selected bytes make an array. */
function countOf(type: Type, size: number): number | undefined {
  if (type === 'text' || type === 'bytes') return size;
  const count = Math.floor(size / (widthOf(type) ?? Infinity));
  return count > 1 ? count : undefined;
}

/** `bytes` start where the field does. */
function preview(field: NewField, bytes: Uint8Array): string {
  const messages = [{ id: 'any', name: '', fields: [{ ...field, offset: 0 }] }];
  const [node] = new Decoder({ name: '', body: [], messages }).decode(0, bytes)?.fields ?? [];
  if (!node) return 'does not fit';
  return isBranch(node) ? listNodes(node.children, PREVIEW_LENGTH) : formatValue(node);
}

export function NameBytes({
  record,
  range,
}: {
  record: RecordDetails;
  range: ByteRange;
}): ReactNode {
  const size = range.end - range.start;
  const message = useDecoder()?.messageOf(record.id);
  const isNewMessage = !message || message.id === 'any';
  const [form, setForm] = useState({
    name: '',
    type: USUAL_TYPES[size] ?? 'bytes',
    scale: '',
    unit: '',
    messageName: `Message${record.id}`.replace('-', '_'),
  });
  const bind = (key: keyof typeof form) => ({
    value: form[key],
    spellCheck: false,
    onChange: ({ target }: { target: { value: string } }) =>
      setForm({ ...form, [key]: target.value }),
  });
  const bytes = useBytes(record, range.start, PREVIEW_BYTES);
  const isNumber = isOneOf(NUMBER_TYPES, form.type);
  const scale = isNumber && form.scale.trim() ? Number(form.scale) : undefined;
  const isScaleBad = scale !== undefined && !Number.isFinite(scale);
  const fieldAs = (type: Type): NewField => ({
    name: form.name.trim(),
    offset: range.start,
    type,
    count: countOf(type, size),
  });
  const field = {
    ...fieldAs(form.type),
    scale: isScaleBad ? undefined : scale,
    unit: form.unit.trim() || undefined,
  };

  const run = (): Promise<boolean> => {
    if (isScaleBad)
      throw new LogdeckError('usage', `"${form.scale}" is not a scale.`, 'Write 0.01 or 1e-7.');
    const { messageName } = form;
    return editProfileFile((saveAs) =>
      call('profile.addField', { n: record.n, messageName, field, saveAs }),
    );
  };
  return (
    <Dialog
      title={`Name ${plural(size, 'byte')} at offset ${range.start}`}
      width={480}
      submit={{ label: 'Add field', run, disabled: !field.name }}
      footer={<span className="muted clip">{useEditNote()}</span>}
    >
      <div className="form-columns">
        <Field label="Name">
          <input {...bind('name')} />
        </Field>
        <Field label="Type">
          <select {...bind('type')}>
            {BINARY_TYPES.filter((type) => size === 1 || size % (widthOf(type) ?? 1) === 0).map(
              (type) => (
                <option key={type} value={type}>
                  {type} – {preview(fieldAs(type), bytes).slice(0, 24)}
                </option>
              ),
            )}
          </select>
        </Field>
        <Field label="Scale">
          <input
            placeholder="1"
            disabled={!isNumber}
            aria-invalid={isScaleBad}
            {...bind('scale')}
          />
        </Field>
        <Field label="Unit">
          <input {...bind('unit')} />
        </Field>
      </div>
      {isNewMessage && (
        <Field label="Message" hint={`The name for all records of id ${record.id}.`}>
          <input {...bind('messageName')} />
        </Field>
      )}
      <div className="value-preview">
        <span className="mono muted">
          {toHex(bytes.subarray(0, Math.min(size, SHOWN_BYTES)), ' ')}
          {size > SHOWN_BYTES && '…'}
        </span>
        <output className="clip figures" aria-label="Value">
          {preview(field, bytes)} <span className="muted">{field.unit}</span>
        </output>
      </div>
    </Dialog>
  );
}
